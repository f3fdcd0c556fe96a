import { configure } from '@decaflog/test-support/configure';
import { checkProperty } from '@decaflog/test-support/property';
import { CloseableThreadContext, getLogger, ThreadContext, type CloseableContext } from 'decaflog';
import fc from 'fast-check';
import { AsyncResource } from 'node:async_hooks';
import { setImmediate as turn } from 'node:timers/promises';

const XML = `<Configuration>
  <Appenders><List name="list"><PatternLayout pattern="%m %X %x"/></List></Appenders>
  <Loggers><Root level="info"><AppenderRef ref="list"/></Root></Loggers>
</Configuration>`;

const state = () => [ThreadContext.getContext(), ThreadContext.cloneStack()];

/** Calls a function where there is no context at all, as at the top of a program. */
const outside = AsyncResource.bind(<T>(fn: () => T) => turn().then(fn)) as <T>(fn: () => T) => Promise<Awaited<T>>;
const inside = <T>(fn: () => T) => ThreadContext.run({}, async () => await fn());

async function handle(item: number, turns = 1): Promise<unknown> {
  using context = CloseableThreadContext.put('item', item);
  context.push('item {}', item);
  while (turns-- > 0) await turn();
  return ThreadContext.get('item');
}

describe.each([
  ['inside a scope', inside],
  ['outside any scope', outside],
])('%s', (_, place) => {
  test('events carry the changes until the block ends, also if it throws', async () => {
    const { lines } = configure(XML);
    const log = getLogger('a');
    await place(async () => {
      ThreadContext.put('user', 'ada');
      try {
        using context = CloseableThreadContext.put('user', 'bob').push('outer');
        await turn();
        context.put('step', 2);
        ThreadContext.put('kept', 1);
        log.info('within');
        throw new Error();
      } catch {
        log.info('after');
      }
    });
    expect(lines()).toEqual(['within {kept=1, step=2, user=bob} [outer]', 'after {kept=1, user=ada} []']);
  });

  test('nothing stays with the caller of an async function, even if it has written meanwhile', () =>
    place(async () => {
      const handled = handle(1);
      ThreadContext.put('mine', true);
      expect(await handled).toBe(1);
      expect(state()).toEqual([{ mine: true }, []]);
    }));

  test('functions that overlap leave nothing behind', () =>
    place(async () => {
      ThreadContext.put('item', 'first');
      await Promise.all([handle(1, 1), handle(2, 3), handle(3, 2)]);
      expect(state()).toEqual([{ item: 'first' }, []]);
    }));

  test('close takes the changes back where they were made, from wherever it is called', () =>
    place(() => {
      const { close } = CloseableThreadContext.put('a', 1);
      ThreadContext.run({ a: 2 }, () => {
        close();
        expect(ThreadContext.get('a')).toBe(2);
      });
      expect(state()).toEqual([{}, []]);
    }));

  test('in any order of closing, a key has the value of its last change that is still open', () =>
    place(() => {
      const step = fc.oneof(fc.constantFrom('a', 'b', '__proto__'), fc.nat(8));
      checkProperty(
        fc.property(fc.array(step, { size: 'medium' }), (steps) => {
          ThreadContext.clearAll();
          ThreadContext.put('a', 'first');
          const open: { key: string; value: number; context: CloseableContext }[] = [];
          for (const [value, key] of steps.entries()) {
            if (typeof key === 'number') open.splice(key, 1)[0]?.context.close();
            else open.push({ key, value, context: CloseableThreadContext.put(key, value).push(String(value)) });
            const entries = Object.fromEntries([['a', 'first'], ...open.map(({ key, value }) => [key, value])]);
            expect(state()).toEqual([entries, open.map(({ value }) => String(value))]);
          }
          for (const { context } of open) context.close();
        }),
      );
    }));
});

test('outside any scope, each of several functions that overlap sees its own value', async () => {
  expect(await outside(() => Promise.all([handle(1, 3), handle(2, 1), handle(3, 2)]))).toEqual([1, 2, 3]);
});

test('a scope that is opened within the block keeps its copy', async () => {
  const later = await inside(() => {
    const context = CloseableThreadContext.put('a', 1);
    const seen = ThreadContext.run({}, () => turn().then(state));
    context.close();
    return seen;
  });
  expect(later).toEqual([{ a: 1 }, []]);
});
