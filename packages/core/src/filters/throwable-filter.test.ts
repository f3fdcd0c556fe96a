import { getLogger } from 'decaflog';
import { configure } from '@decaflog/test-support/configure';
import vm from 'node:vm';
import { withFilter } from './fixtures/places';

const log = getLogger('com.acme');

class HttpError extends Error {}
class NotFoundError extends HttpError {}

const coded = (code: unknown, message = 'failed'): Error => Object.assign(new Error(message), { code });
const causedBy = (cause: unknown): Error => new Error('outer', { cause });
const endless = (): Error => Object.defineProperty(new Error('again'), 'cause', { get: endless });

function cycle(): Error {
  const error = new Error('first');
  error.cause = new AggregateError([error, coded('EPIPE')], 'second', { cause: error });
  return error;
}

function unreadable(): Error {
  const get = (): never => {
    throw new Error('no access');
  };
  return Object.defineProperties(new Error('odd'), { code: { get }, cause: { get } });
}

test.each<[string, boolean, string, Error]>([
  ['type="HttpError"', true, 'a subclass that sets no name', new NotFoundError()],
  ['type="NotFoundError"', false, 'its superclass', new HttpError()],
  ['type="AbortError"', true, 'a name that is no class', Object.assign(new Error(), { name: 'AbortError' })],
  ['type="Error"', true, 'an error of another realm', vm.runInNewContext('new TypeError()') as Error],
  ['type="Http"', false, 'a longer name', new HttpError()],
  ['code="ECONNRESET, EPIPE"', true, 'the cause of a cause', causedBy(causedBy(coded('EPIPE')))],
  ['code="11000"', true, 'a numeric code', coded(11000)],
  ['code="null"', false, 'an error without a code', new Error()],
  ['code="E_LIMIT"', true, 'a plain object as the cause', causedBy({ code: 'E_LIMIT' })],
  ['code="EPIPE"', true, 'an AggregateError in a cycle', cycle()],
  ['code="EIO"', false, 'a cycle', cycle()],
  ['code="EIO"', false, 'endless causes', endless()],
  ['code="EIO"', false, 'getters that throw', unreadable()],
  ['message="(?i)timed? ?out"', true, 'a part of the second line', new Error('query\nTimed out after 5 s')],
  ['message="^busy$"', true, 'a string as the cause', causedBy('busy')],
  ['code="EPIPE" message="write"', true, 'one error with both', causedBy(coded('EPIPE', 'write EPIPE'))],
  ['code="EPIPE" message="outer"', false, 'two errors with one each', causedBy(coded('EPIPE'))],
])('%s gives %s for %s', (attributes, matches, _, error) => {
  const { status, lines } = configure(withFilter(`<ThrowableFilter ${attributes}/>`).replace('%m', '%m%ex{0}'));
  log.error('failed', error);
  expect([lines().length, status]).toEqual([matches ? 1 : 0, []]);
});

test('isEnabled, which has no error, does not rule out a call that has one', () => {
  configure(withFilter('<ThrowableFilter type="TypeError"/>', 'context', 'info'));
  expect([log.isErrorEnabled(), log.isDebugEnabled()]).toEqual([true, false]);
});

test('ACCEPT logs an error at a disabled level', () => {
  const { lines } = configure(
    withFilter('<ThrowableFilter onMatch="ACCEPT" onMismatch="NEUTRAL"/>', 'context', 'info'),
  );
  log.debug('plain');
  log.debug({ err: new Error('declined') }, 'with an error');
  expect(lines()).toEqual([expect.stringMatching(/^with an error/)]);
});
