import { configure } from '@decaflog/test-support/configure';
import { getLogger, LogManager, ThreadContext } from 'decaflog';
import { configureMain, faulty, list } from '../fixtures/setup';
import { configureFingers, fingers, nextTurn } from './fixtures/setup';

const log = getLogger('test');
const { run } = ThreadContext;

function failingScope(): void {
  run({}, () => {
    log.debug('debug');
    log.error('error');
  });
}

describe('scopes', () => {
  test('an error writes the held events, then itself, and then the rest of its scope', () => {
    const { lines, status } = configureFingers();
    run({}, () => log.debug('of a scope that succeeds'));
    run({}, () => {
      log.trace('one');
      log.warn('passes');
      log.debug('two');
      expect(lines()).toEqual(['passes']);
      log.error('error');
      log.debug('three');
      log.fatal('fatal');
    });
    run({}, () => log.debug('of a later scope'));
    expect(lines()).toEqual(['passes', 'one', 'two', 'error', 'three', 'fatal']);
    expect(status).toEqual([]);
  });

  test.each([
    ['passLevel="ERROR" triggerLevel="FATAL"', ['ERROR', 'DEBUG', 'INFO', 'WARN', 'FATAL']],
    ['passLevel="OFF" triggerLevel="WARN"', ['DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL']],
    ['triggerLevel="OFF"', ['INFO', 'WARN', 'ERROR', 'FATAL']],
  ])('%s', (attributes, expected) => {
    const { lines } = configureFingers(attributes, '%p');
    run({}, () => (['debug', 'info', 'warn', 'error', 'fatal'] as const).forEach((method) => log[method]('text')));
    expect(lines()).toEqual(expected);
  });

  test('nested scopes are part of the outermost one', async () => {
    const { lines } = configureFingers();
    await run({}, async () => {
      log.debug('outer');
      await run({ step: 1 }, () => nextTurn().then(() => log.debug('first step')));
      run({ step: 2 }, () => log.error('second step'));
      log.debug('outer again');
    });
    expect(lines()).toEqual(['outer', 'first step', 'second step', 'outer again']);
  });

  test.each([
    ['returned', () => undefined],
    ['been fulfilled', async () => undefined],
  ])('a scope that is opened after the outer one has %s stands alone', async (_, result) => {
    const { lines } = configureFingers();
    await new Promise<void>((resolve) => {
      void run({}, () => {
        log.debug('start-up');
        setImmediate(() => {
          failingScope();
          run({}, () => log.debug('next tick'));
          resolve();
        });
        return result();
      });
    });
    expect(lines()).toEqual(['debug', 'error']);
  });

  test('a scope that goes on in callbacks keeps its events', async () => {
    const { lines } = configureFingers();
    run({}, () => {
      log.debug('before');
      setImmediate(() => log.error('in a callback'));
    });
    for (let index = 0; index < 20_000; index++) run({}, () => log.debug('other'));
    for (let index = 0; index < 2000; index++) await run({}, async () => log.debug('other'));
    await nextTurn();
    expect(lines()).toEqual(['before', 'in a callback']);
  });

  test('run passes on the outcome of an async function, and any other promise itself', async () => {
    configureFingers();
    await expect(run({}, async () => 7)).resolves.toBe(7);
    await expect(run({}, async () => Promise.reject(new Error('boom')))).rejects.toThrow('boom');
    const promise = Promise.resolve();
    expect(run({}, () => promise)).toBe(promise);
  });

  test('events outside any scope are written by an error outside any scope, which switches nothing on', () => {
    const { lines } = configureFingers();
    log.debug('outside');
    failingScope();
    run({}, () => log.debug('inside'));
    log.error('outside error');
    log.debug('held again');
    expect(lines()).toEqual(['debug', 'error', 'outside', 'outside error']);
  });

  test('an event whose supplier logs an error is not left behind', () => {
    const { lines } = configureFingers();
    run({}, () => log.debug('state {}', () => (log.error('error'), 'broken')));
    expect(lines()).toEqual(['error', 'state broken']);
  });
});

describe('key', () => {
  test('groups events across scopes, from ThreadContext or from fields', () => {
    const { lines } = configureFingers('key="job"', '%X{job} %m');
    run({ job: 1 }, () => log.debug('scope'));
    log.debug({ job: 2 }, 'other');
    log.child({ job: '1' }).debug('child');
    log.error({ job: 1 }, 'error');
    run({ job: 1 }, () => log.debug('later'));
    log.debug({ job: 2 }, 'other');
    expect(lines()).toEqual(['1 scope', '1 child', '1 error', '1 later']);
  });

  test('events without it are grouped by scope', () => {
    const { lines } = configureFingers('key="job"');
    run({}, () => {
      log.debug('no key');
      run({ job: 1 }, () => log.debug('with a key'));
      log.error('error');
    });
    expect(lines()).toEqual(['no key', 'error']);
  });
});

describe('with other elements', () => {
  test('the level and filter of each reference apply to held events', () => {
    const references = `<AppenderRef ref="list" level="debug"/>
      <AppenderRef ref="other"><RegexFilter regex="tr.*" onMatch="ACCEPT" onMismatch="DENY"/></AppenderRef>`;
    const { lines } = configureMain(fingers('', references) + list() + list('other'));
    run({}, () => (['trace', 'debug', 'error'] as const).forEach((method) => log[method](method)));
    expect([lines(), lines('other')]).toEqual([['debug', 'error'], ['trace']]);
  });

  test('an event that its own filter denies is not held and triggers nothing', () => {
    const filter = '<RegexFilter regex="noise" onMatch="DENY" onMismatch="NEUTRAL"/>';
    const { lines } = configureMain(fingers('', `${filter}<AppenderRef ref="list"/>`) + list());
    run({}, () => {
      log.debug('noise');
      log.debug('debug');
      log.error('noise');
      expect(lines()).toEqual([]);
      log.error('error');
    });
    expect(lines()).toEqual(['debug', 'error']);
  });

  test('two of them hold and trigger separately', () => {
    const both = '<Async name="main"><AppenderRef ref="a"/><AppenderRef ref="b"/></Async>';
    const second = fingers('triggerLevel="WARN"', '<AppenderRef ref="other"/>', 'b');
    const { lines } = configureMain(both + fingers('', undefined, 'a') + second + list() + list('other'));
    run({}, () => {
      log.debug('debug');
      log.warn('warn');
      expect([lines(), lines('other')]).toEqual([['warn'], ['debug', 'warn']]);
      log.error('error');
    });
    expect(lines()).toEqual(['warn', 'debug', 'error']);
  });

  const WRAPPERS: Record<string, (name: string, ref: string) => string> = {
    Async: (name, ref) => `<Async name="${name}"><AppenderRef ref="${ref}"/></Async>`,
    Rewrite: (name, ref) =>
      `<Rewrite name="${name}"><RedactionRewritePolicy keys="password"/><AppenderRef ref="${ref}"/></Rewrite>`,
    Routing: (name, ref) => `<Routing name="${name}"><Routes pattern="x"><Route ref="${ref}"/></Routes></Routing>`,
    Failover: (name, ref) =>
      `<Faulty name="bad"/><Failover name="${name}" primary="bad"><Failovers><AppenderRef ref="${ref}"/></Failovers></Failover>`,
    FingersCrossed: (name, ref) => fingers('', `<AppenderRef ref="${ref}"/>`, name),
  };
  describe.each(Object.entries(WRAPPERS))('%s', (_, wrapper) => {
    test.each([
      ['around it', wrapper('main', 'inner') + fingers('', undefined, 'inner')],
      ['inside it', fingers('', '<AppenderRef ref="inner"/>') + wrapper('inner', 'list')],
    ])('%s', (_, appenders) => {
      const { lines } = configureMain(appenders + list());
      run({}, () => log.debug('succeeds'));
      failingScope();
      expect(lines()).toEqual(['debug', 'error']);
    });
  });

  test('a Failover around it receives the held events that the target fails to write', () => {
    const failover = '<Failover name="main" primary="f"><Failovers><AppenderRef ref="list"/></Failovers></Failover>';
    const { lines } = configureMain(
      `${failover}${fingers('', '<AppenderRef ref="bad"/>', 'f')}<Faulty name="bad"/>${list()}`,
    );
    failingScope();
    expect(lines()).toEqual(['debug', 'error']);
  });

  test('each route can have its own', () => {
    const route = fingers('', '<AppenderRef ref="${ctx:to}"/>', 'route');
    const routing = `<Routing name="main"><Routes pattern="$\${ctx:to}"><Route>${route}</Route></Routes></Routing>`;
    const { lines } = configureMain(routing + list() + list('other'));
    run({ to: 'other' }, () => {
      log.debug('for the other');
      run({ to: 'list' }, failingScope);
    });
    expect([lines(), lines('other')]).toEqual([['debug', 'error'], []]);
  });

  test('a target that throws costs the other targets nothing', () => {
    const references = '<AppenderRef ref="bad"/><AppenderRef ref="list"/>';
    const { lines } = configureMain(`${fingers('', references)}<Faulty name="bad" ignoreExceptions="false"/>${list()}`);
    expect(failingScope).toThrow('out of order');
    expect([lines(), faulty.attempts]).toEqual([['debug', 'error'], 2]);
  });
});

describe('reload and shutdown', () => {
  test('a scope keeps its events and its trigger across a reload', () => {
    configureFingers();
    run({}, () => {
      log.debug('before');
      const second = configureFingers('bufferSize="5"', 'new %m');
      log.error('error');
      expect(second.lines()).toEqual(['new before', 'new error']);
      const third = configureFingers();
      log.debug('after');
      expect(third.lines()).toEqual(['after']);
    });
  });

  test('events are not handed to an appender with other targets', () => {
    configureFingers();
    run({}, () => {
      log.debug('before');
      const { lines } = configureMain(fingers('', '<AppenderRef ref="other"/>') + list('other'));
      log.error('error');
      expect(lines('other')).toEqual(['error']);
    });
  });

  test('flush and shutdown write no held events, and shutdown removes the listener', async () => {
    configureMain(list('main'));
    const before = process.listenerCount('uncaughtExceptionMonitor');
    const { lines, status } = configureFingers();
    run({}, () => log.debug('held'));
    await LogManager.flush();
    expect(lines()).toEqual([]);
    await LogManager.shutdown();
    expect([process.listenerCount('uncaughtExceptionMonitor'), status]).toEqual([before, []]);
  });
});

test('explain gives the reason, and neither holds nor triggers', () => {
  const { lines } = configureFingers();
  run({}, () => {
    log.debug('real');
    const held = log.explain('DEBUG', 'explained');
    expect(held.logged).toBe(false);
    expect(String(held)).toMatch(
      /HOLD: DEBUG is less severe, so it is written only if an event in this scope reaches ERROR\nHeld by "main"\.$/,
    );
    expect(String(log.explain('INFO', 'text'))).toContain('so it is not held');
    expect(String(log.explain('ERROR', 'text'))).toMatch(
      /held in this scope \(now 1\) are written first[^]*Logged by "list"/,
    );
    expect(lines()).toEqual([]);
    log.error('error');
    expect(log.explain('DEBUG', 'text').logged).toBe(true);
  });
  expect(lines()).toEqual(['real', 'error']);
});

test('mistakes are reported, and the defaults are used', () => {
  const { lines, status } = configureFingers('bufferSize="0" maxEvents="many" maxSize="0KB" idleSeconds="1.5"');
  failingScope();
  expect(lines()).toEqual(['debug', 'error']);
  expect(status).toEqual(Array(4).fill(expect.stringContaining('it is not a whole number above 0')));
  expect(
    configure('<Configuration><Appenders><FingersCrossed name="a"/></Appenders></Configuration>').status,
  ).toContainEqual(expect.stringContaining('it needs an AppenderRef'));
});
