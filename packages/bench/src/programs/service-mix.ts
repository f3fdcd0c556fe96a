// The service mix: 48 request handlers with five logging calls each, on 40 loggers. The handlers are generated as a
// source file, so that V8 sees 240 different call sites, each with its own constants and object shapes.
import fs from 'node:fs';
import path from 'node:path';
import type { Log, Style } from './contenders/style';

export const MIX_LOGGERS = 40;
export const EVENTS_PER_REQUEST = 5;
const HANDLERS = 48;

/** `context` is for a library that carries it in child loggers. */
type Handler = (i: number, user: string, context: object) => void;

const NOUNS = 'order invoice parcel basket account payment refund coupon ticket session report shipment'.split(' ');
const VERBS = 'created loaded updated checked cached queued sent rejected retried archived closed'.split(' ');
const USERS = ['alice', 'bob', 'carol', 'dave', 'erin', 'frank', 'grace'];
const LEVELS = 'info debug info info warn info trace info debug info error info warn'.split(' ');

interface Words extends Omit<Style, 'log'> {
  readonly text: string;
  readonly noun: string;
}

/** The arguments of each kind of call, and how many of 40 call sites are of that kind. */
const KINDS: readonly [share: number, (words: Words) => string][] = [
  [6, ({ text }) => `'${text}'`],
  [9, ({ text, value }) => `'${text} as ${value} for ${value}', i, user`],
  [7, ({ text }) => `\`${text} as \${i} in \${i % 250} ms\``],
  [8, ({ text, noun }) => `{ ${noun}Id: i, user }, '${text}'`],
  [5, ({ text, noun }) => `{ ${noun}Id: i, status: 200, durationMs: (i % 900) / 10, cached: i % 2 === 0 }, '${text}'`],
  [
    3,
    ({ text, noun }) => `{ ${noun}: { id: i, owner: { name: user, admin: false }, tags: ['eu', 'web'] } }, '${text}'`,
  ],
  [1, ({ text, object }) => `'${text} with ${object}', { id: i, user, attempts: 2 }`],
  [1, ({ text }) => `new Error('Timeout after ' + (i % 900) + ' ms'), '${text}'`],
];

const SITE_KINDS = KINDS.flatMap(([share, kind]) => Array.from({ length: share }, () => kind));

function callAt(site: number, logger: string, style: Omit<Style, 'log'>): string {
  const noun = NOUNS[site % NOUNS.length]!;
  const text = `The ${noun} was ${VERBS[site % VERBS.length]} in step ${site}`;
  // 17 and 40 have no common divisor, so each kind gets its exact share, spread over the handlers.
  const args = SITE_KINDS[(site * 17) % SITE_KINDS.length]!({ ...style, text, noun });
  const level = args.startsWith('new Error') ? (site < 40 ? 'fatal' : 'error') : LEVELS[site % LEVELS.length];
  return `    ${logger}.${level}(${args});`;
}

/** A handler logs through two loggers, as a controller and the service that it calls would. */
function handlerSource(index: number, style: Omit<Style, 'log'>, withChildren: boolean): string {
  const logger = (number: number): string => `loggers[${number % MIX_LOGGERS}]${withChildren ? '.child(context)' : ''}`;
  const calls = ['outer', 'inner', 'inner', 'inner', 'outer'].map((name, step) =>
    callAt(index * EVENTS_PER_REQUEST + step, name, style),
  );
  const loggers = `    const outer = ${logger(index)}, inner = ${logger(index * 7 + 3)};`;
  return [`  function handle${index}(i, user, context) {`, loggers, ...calls, '  },'].join('\n');
}

/**
 * Returns a loop that logs `count` events. `inContext` runs a request with its context entries. Without it, each
 * request creates child loggers instead.
 */
export function serviceMix(
  loggers: readonly Log[],
  style: Omit<Style, 'log'>,
  inContext?: (context: Record<string, string>, request: () => void) => void,
): (count: number) => void {
  const sources = Array.from({ length: HANDLERS }, (_, index) => handlerSource(index, style, !inContext));
  const file = path.resolve('handlers.cjs');
  fs.writeFileSync(file, `module.exports = (loggers) => [\n${sources.join('\n')}\n];\n`);
  const handlers = (require(file) as (loggers: readonly Log[]) => Handler[])(loggers);
  let requests = 0;
  return (count) => {
    for (let left = count; left > 0; left -= EVENTS_PER_REQUEST) {
      const i = requests++;
      const [handle, user] = [handlers[i % HANDLERS]!, USERS[i % USERS.length]!];
      const context = { loginId: user, requestId: `5f0c2a9e-${i}`, tenant: 'acme' };
      if (inContext) inContext(context, () => handle(i, user, context));
      else handle(i, user, context);
    }
  };
}
