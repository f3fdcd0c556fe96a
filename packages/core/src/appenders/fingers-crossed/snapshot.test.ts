import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import { getLogger, MapMessage, registerSerializer, StructuredDataMessage, ThreadContext } from 'decaflog';
import { Configurator, type ListAppender } from 'decaflog';
import { inspect } from 'node:util';
import { configureMain } from '../fixtures/setup';
import { consoleConfiguration, fingers, nextTurn } from './fixtures/setup';

const log = getLogger('test');

interface State {
  value: number;
}

class Account {
  readonly #state: State;
  constructor(state: State) {
    this.#state = state;
  }
  toString() {
    return `account ${this.#state.value}`;
  }
  toJSON() {
    return { state: this.#state };
  }
}

class Order {
  constructor(readonly state: State) {}
}

class Inspectable {
  readonly #state: State;
  constructor(state: State) {
    this.#state = state;
  }
  [inspect.custom]() {
    return `inspected ${this.#state.value}`;
  }
}

class StateError extends Error {
  constructor(readonly state: State) {
    super('failed');
  }
}
registerSerializer(StateError, ({ state }) => ({ value: state.value }));

/** Makes every kind of call with objects, and returns a function that changes all those objects. */
function logEverything(): () => void {
  const state = { value: 1, password: 'hunter2' };
  const cycle: Record<string, unknown> = { state };
  cycle.self = cycle;
  const [date, list, numbers] = [new Date(0), [1, [state]], new Uint8Array([1, 2])];
  const [map, set, url] = [new Map([['a', state]]), new Set([1]), new URL('https://example.com/a')];
  const error = Object.assign(new Error('first', { cause: new Error('cause') }), { code: 'A' });
  const values = [
    ...[state, cycle, date, list, numbers, map, set, url, error, Buffer.from('a'), /a/g, Promise.resolve()],
    ...[new Account(state), new Order(state), new Inspectable(state), new StateError(state), Object.create(null)],
  ];
  ThreadContext.put('scope', state);
  ThreadContext.push('stack');
  for (const value of values) {
    log.debug('parameter {} {}', value, 1);
    log.debug('console %o %j', value, value, 1);
    log.debug({ value }, 'field');
    log.debug({ value });
    log.debug(value);
  }
  log.debug('supplied {}', () => state);
  log.debug('throwable', error);
  log.debug(new MapMessage({ state }));
  log.debug(new StructuredDataMessage('id', 'text', 'type', { state }));
  return () => {
    state.value = numbers[0] = list[0] = 2;
    date.setTime(1);
    map.clear();
    set.clear();
    url.pathname = '/b';
    Object.assign(error, { message: 'second', code: 'B', stack: 'changed', cause: undefined });
    ThreadContext.clearAll();
  };
}

const TEMPLATE = JSON.stringify({
  message: { $resolver: 'message' },
  parameters: { $resolver: 'messageParameter' },
  context: { $resolver: 'mdc' },
  error: { $resolver: 'exception', field: 'stackTrace', stackTrace: { stringified: true } },
});
const LAYOUTS = [
  '<PatternLayout pattern="%d{UNIX_MILLIS} %l %m %m{JSON} %X %x %ex"/>',
  '<PatternLayout pattern="%notEmpty{%L} %m"/>',
  '<JsonLayout properties="true" locationInfo="true" objectMessageAsJsonObject="true" compact="true"/>',
  `<JsonTemplateLayout eventTemplate='${TEMPLATE}'/>`,
  '<EcsLayout includeOrigin="true"/>',
];

describe.each([
  ['directly', ''],
  ['after redaction', '<RedactionRewritePolicy keys="password"/>'],
])('a held event is written as it would have been at the call, %s', (_, policy) => {
  test.each(LAYOUTS)('%s', async (layout) => {
    const target = (name: string) =>
      `<Rewrite name="to-${name}">${policy}<AppenderRef ref="${name}"/></Rewrite><List name="${name}">${layout}</List>`;
    const { lines } = configureMain(
      `<Rewrite name="main"><AppenderRef ref="a"/><AppenderRef ref="to-now"/></Rewrite>` +
        fingers('', '<AppenderRef ref="to-held"/>', 'a') +
        target('now') +
        target('held'),
    );
    await ThreadContext.run({}, async () => {
      logEverything()();
      await new Promise((resolve) => setTimeout(resolve, 3));
      log.error('error');
    });
    expect(lines('now').length).toBeGreaterThan(80);
    expect(lines('held')).toEqual(lines('now'));
  });
});

test.each([
  ['%L', expect.objectContaining({ fileName: 'snapshot.test.ts' })],
  ['%m', undefined],
])('the call site is captured only if it is needed: %s', async (pattern, source) => {
  configureMain(`${fingers()}<List name="list"><PatternLayout pattern="${pattern}"/></List>`);
  await ThreadContext.run({}, async () => {
    log.debug('debug');
    await nextTurn();
    log.error('error');
  });
  expect((Configurator.getAppender('list') as ListAppender).events[0]!.source).toEqual(source);
});

test('an object that cannot be read, or never ends, costs neither the event nor the process', () => {
  const { lines } = configureMain(`${fingers()}<List name="list"><PatternLayout pattern="%m"/></List>`);
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const endless = (): object => ({
    get left() {
      return endless();
    },
    get right() {
      return endless();
    },
  });
  ThreadContext.run({ proxy, endless: endless(), sparse: new Array(2 ** 32 - 1) }, () => {
    log.debug('debug');
    log.error('error');
  });
  expect(lines()).toEqual(['debug', 'error']);
});

test('object literals and arrays of the built package are copied too', async () => {
  // In this process they come from the test runner's realm, which takes another path.
  const app = `
    const { getLogger } = require('decaflog');
    const order = JSON.parse('{ "items": [{ "id": 1 }], "__proto__": { "id": 1 } }');
    order.self = order;
    getLogger('a').debug({ order }, 'debug');
    order.items[0].id = order.__proto__.id = 2;
    order.items.push(3);
    getLogger('a').error('error');`;
  const xml = consoleConfiguration().replace('%m%n', '%X{order}');
  const { stdout } = await runNode(scratch({ 'log4j2.xml': xml, 'app.cjs': app }), ['app.cjs']);
  expect(stdout).toBe("<ref *1> { items: [ { id: 1 } ], ['__proto__']: { id: 1 }, self: [Circular *1] }");
});

test('a getter is read at the call', () => {
  const { lines } = configureMain(`${fingers()}<List name="list"><PatternLayout pattern="%X{order}"/></List>`);
  let total = 1;
  ThreadContext.run({}, () => {
    log.debug(
      {
        order: {
          get total() {
            return total;
          },
        },
      },
      'debug',
    );
    total = 2;
    log.error('error');
  });
  expect(lines()[0]).toBe('{ total: 1 }');
});
