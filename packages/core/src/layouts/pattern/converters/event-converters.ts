import { thread } from '../../../events/thread';
import { Level } from '../../../levels/level';
import { didYouMean } from '../../../status/did-you-mean';
import { EOL } from '../../../text/line-end';
import { LOGGER_CLASS } from '../../event-fields';
import { compileAbbreviator } from '../abbreviator';
import { defineConverter, parseWholeNumber, splitOption, type BuiltInTools } from '../built-in-converter';
import type { Formatter } from '../converter';
import { Reads } from '../segment';

function compileLevel([option]: readonly string[], tools: BuiltInTools): Formatter {
  const labels = new Map<Level, string>();
  let length = Infinity;
  let lowerCase = false;
  for (const setting of option === undefined ? [] : splitOption(option)) {
    const [key, value, surplus] = splitOption(setting, '=').map((side) => side.trim());
    const level = Level.toLevel(key, undefined);
    if (key === undefined || value === undefined || surplus !== undefined)
      tools.warn(`"${setting}" is not of the form key=value`);
    else if (key.toLowerCase() === 'length') length = parseWholeNumber(value);
    else if (key.toLowerCase() === 'lowercase') lowerCase = value.toLowerCase() === 'true';
    else if (level) labels.set(level, value);
    else
      tools.error(`"${key}" is not a level${didYouMean(key, [...Level.values().map(String), 'length', 'lowerCase'])}`);
  }
  if (length < 0) throw new Error('a length cannot be negative');
  return ({ level }) => labels.get(level) ?? (lowerCase ? level.name.toLowerCase() : level.name).slice(0, length);
}

const constant = (words: string, description: string, text: () => string) =>
  defineConverter(words, description, { compile: text });

export const eventConverters = [
  defineConverter('p level', 'The level; `{WARN=W, length=1, lowerCase=true}` relabels it.', {
    reads: Reads.level,
    compile: compileLevel,
  }),
  defineConverter('c logger', "The logger's name; `{precision}` shortens it.", {
    reads: Reads.logger,
    compile([precision]) {
      const abbreviate = compileAbbreviator(precision);
      return (event) => abbreviate(event.loggerName);
    },
  }),
  defineConverter('marker', 'The marker with its parents.', {
    reads: Reads.event,
    compile: () => (event) => event.marker?.toString() ?? '',
  }),
  defineConverter('markerSimpleName', "The marker's name alone.", {
    reads: Reads.event,
    compile: () => (event) => event.marker?.name ?? '',
  }),
  defineConverter('n', "The platform's line ending.", { compile: () => EOL, empty: () => undefined }),
  constant('t tn thread threadName', "The thread's name: `main`, or a worker's.", () => thread.name),
  constant('T tid threadId', "The thread's id: 1, or a worker's.", () => `${thread.id}`),
  constant('tp threadPriority', "The thread's priority, which is always 5.", () => `${thread.priority}`),
  constant('pid processId', 'The id of the process.', () => `${process.pid}`),
  constant('endOfBatch', 'Always `false`, since a line is formatted before its batch ends.', () => 'false'),
  constant('fqcn', 'The name that Log4j prints for its logger class.', () => LOGGER_CLASS),
];
