// The kinds of call that services make, each as a loop. decaflog and pino get the same values.
import type { Style } from './contenders/style';

type Loop = (count: number) => void;

const USERS = ['alice', 'bob', 'carol', 'dave', 'erin'];
const user = (i: number): string => USERS[i % USERS.length]!;

const order = (id: number): object => ({
  id,
  customer: { name: user(id), premium: id % 3 === 0 },
  items: [
    { sku: 'A-100', quantity: 2, price: 19.99 },
    { sku: 'B-205', quantity: 1, price: 5 },
  ],
});

const LONG_TEXT = 'select "id", "total" from "orders" where "state" = \'open\' and created_at > now() - 30; '
  .repeat(12)
  .slice(0, 1024);

export const CALLS = {
  'two parameters': ({ log, value }: Style): Loop => {
    const format = `Order ${value} placed by ${value}`;
    return (count) => {
      for (let i = 0; i < count; i++) log.info(format, i, user(i));
    };
  },
  'a template literal':
    ({ log }: Style): Loop =>
    (count) => {
      for (let i = 0; i < count; i++) log.info(`Order ${i} placed by ${user(i)}`);
    },
  'four fields':
    ({ log }: Style): Loop =>
    (count) => {
      for (let i = 0; i < count; i++)
        log.info({ orderId: i, user: user(i), total: (i % 10_000) / 100, paid: i % 2 === 0 }, 'Order placed');
    },
  'a nested object as a field':
    ({ log }: Style): Loop =>
    (count) => {
      for (let i = 0; i < count; i++) log.info({ order: order(i) }, 'Order placed');
    },
  'an object as a parameter': ({ log, object }: Style): Loop => {
    const format = `Order placed: ${object}`;
    return (count) => {
      for (let i = 0; i < count; i++) log.info(format, { id: i, user: user(i), total: 44.98, tags: ['web', 'gift'] });
    };
  },
  'a new child for each line':
    ({ log }: Style): Loop =>
    (count) => {
      for (let i = 0; i < count; i++) log.child({ requestId: `5f0c2a9e-${i}`, user: user(i) }).info('Order placed');
    },
  '1 KB of text with quotes': ({ log, value }: Style): Loop => {
    const format = `Query ${value}: ${value}`;
    return (count) => {
      for (let i = 0; i < count; i++) log.info(format, i, LONG_TEXT);
    };
  },
  'a new Error':
    ({ log }: Style): Loop =>
    (count) => {
      for (let i = 0; i < count; i++) log.error(new Error(`Card ${i} was declined`), 'Payment failed');
    },
  'redaction of one key':
    ({ log }: Style): Loop =>
    (count) => {
      for (let i = 0; i < count; i++) log.info({ userId: i, user: user(i), password: 'correct horse' }, 'Signed in');
    },
};

export type CallName = keyof typeof CALLS;

/** The call whose logger masks `password`. */
export const REDACTED: CallName = 'redaction of one key';
