import type { LogEvent } from '../../../events/log-event';
import { thread } from '../../../events/thread';
import type { Marker } from '../../../markers/marker';
import { compileJavaRegex } from '../../../regex/java-regex';
import { LOGGER_CLASS } from '../../event-fields';
import { writeJson } from '../../../messages/write-json';
import { severityOf } from '../../syslog/priority';
import { frameField } from '../stack-frame-resolvers';
import { Reads } from '../pieces';
import { ABSENT, computed, computedString, constant, optionalValue, type ResolverFactory } from '../resolver';

/** Log4j says true for the last event in its queue, which in a quiet application is each asynchronous one. */
export const endOfBatchResolver: ResolverFactory = () => computed(Reads.ANYTHING, (event) => `${event.batched}`);

export const levelResolver: ResolverFactory = (options, { escape }) => {
  const isName = options.oneOf('field', ['name', 'severity']) === 'name';
  const field = isName ? undefined : options.oneOf('severity.field', ['keyword', 'code']);
  return computed(Reads.LEVEL, ({ level }) => writeJson(field ? severityOf(level)[field] : level.name, escape));
};

export const loggerResolver: ResolverFactory = (options, { escape }) => {
  if (options.oneOf('field', ['name', 'fqcn']) === 'fqcn') return constant(writeJson(LOGGER_CLASS, escape));
  return computedString(Reads.LOGGER, (event) => escape(event.loggerName));
};

export const mainResolver: ResolverFactory = (options, { context, escape }) => {
  const [key, index] = [options.string('key'), options.integer('index')];
  if ((key === undefined) === (index === undefined)) options.fail('there must be either "key" or "index"');
  return constant(writeJson(context.create('lookup', 'main')?.lookup(`${key ?? index}`, undefined) ?? null, escape));
};

export const markerResolver: ResolverFactory = (options, { escape }) => {
  const field = options.pick('field', {
    name: ({ name }: Marker) => name,
    parents: ({ parents }: Marker) => (parents.length > 0 ? parents.map(({ name }) => name) : null),
  });
  return optionalValue(
    Reads.MARKER,
    (event) => event.marker,
    (marker) => writeJson(field(marker), escape),
  );
};

const stackOf = ({ contextStack }: LogEvent) => (contextStack.length > 0 ? contextStack : undefined);

export const ndcResolver: ResolverFactory = (options, { context, escape }) => {
  context.readsContext();
  const source = options.string('pattern');
  const pattern = options.compiling('pattern', () =>
    source === undefined ? undefined : compileJavaRegex(source, { whole: true }),
  );
  return optionalValue(Reads.STACK, stackOf, (stack) => {
    const items = stack.filter((item) => !pattern || pattern.test(item));
    return writeJson(items.length > 0 ? items : null, escape);
  });
};

export const sourceResolver: ResolverFactory = (options, { locationInfoEnabled, escape }) =>
  locationInfoEnabled ? optionalValue(Reads.ANYTHING, (event) => event.source, frameField(options, escape)) : ABSENT;

export const threadResolver: ResolverFactory = (options, { escape }) =>
  constant(writeJson(thread[options.oneOf('field', ['name', 'id', 'priority'])], escape));
