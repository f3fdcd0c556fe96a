import { setImmediate as turn } from 'node:timers/promises';
import { ThreadContext } from './thread-context';

test('run starts from a copy, and what it changes stays inside', () => {
  ThreadContext.run({ a: '1' }, () => {
    ThreadContext.push('outer');
    ThreadContext.run({ b: '2' }, () => {
      expect([ThreadContext.getContext(), ThreadContext.peek()]).toEqual([{ a: '1', b: '2' }, 'outer']);
      ThreadContext.clearAll();
      expect([ThreadContext.getContext(), ThreadContext.pop()]).toEqual([{}, '']);
    });
    expect([ThreadContext.getContext(), ThreadContext.pop()]).toEqual([{ a: '1' }, 'outer']);
  });
});

test('a put after an await reaches the caller, and no other scope', async () => {
  const login = async (user: string) => {
    await turn();
    ThreadContext.put('user', user);
  };
  const handle = async (user: string) => {
    await login(user);
    await turn();
    return ThreadContext.get('user');
  };
  const users = ['a', 'b', 'c'];
  expect(await Promise.all(users.map((user) => ThreadContext.run({}, () => handle(user))))).toEqual(users);
});

test('outside any scope, a put reaches only the rest of its own flow', async () => {
  const flow = async (user: string) => {
    await turn();
    const before = ThreadContext.get('user');
    ThreadContext.put('user', user);
    await turn();
    return [before, ThreadContext.get('user')];
  };
  expect(await Promise.all([flow('a'), flow('b')])).toEqual([
    [undefined, 'a'],
    [undefined, 'b'],
  ]);
});

test('__proto__ is an ordinary key', () => {
  ThreadContext.run({}, () => {
    ThreadContext.put('__proto__', 'x');
    expect(Object.entries(ThreadContext.getContext())).toEqual([['__proto__', 'x']]);
    expect(ThreadContext.containsKey('toString')).toBe(false);
    ThreadContext.remove('__proto__');
    expect(ThreadContext.containsKey('__proto__')).toBe(false);
  });
});
