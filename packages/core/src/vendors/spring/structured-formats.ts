// The members of a record in each of Spring Boot's three structured formats.
import type { SpringEnvironment } from '../../environment/spring/spring-environment';
import type { LogEvent } from '../../events/log-event';
import { thread } from '../../events/thread';
import { errorMessage, errorName } from '../../layouts/stack-trace';
import { severityOf } from '../../layouts/syslog/priority';
import type { Marker } from '../../markers/marker';
import { MapMessage } from '../../messages/map-message';
import { StructuredDataMessage } from '../../messages/structured-data-message';
import { entriesNode, writeJson } from '../../messages/write-json';
import { escapeJsonControls } from '../../text/escape-json';
import { JsonNumber, objectOf, type JsonNode, type JsonObject } from '../../text/json-node';
import { compileDateFormat } from '../../time/date-format';

/** The members of a record are those of `before`, then the context data, then those of `after`. */
export interface StructuredFormat {
  before(event: LogEvent): JsonObject;
  after(event: LogEvent): JsonObject;
  /** The member name for a context key, or undefined if the format does not allow that name. */
  contextName(prefix: string, key: string): string | undefined;
  /** Whether a dotted name, such as `order.id`, becomes nested objects. */
  readonly nests: boolean;
}

type CreateFormat = (spring: SpringEnvironment, printTrace: (error: Error) => string) => StructuredFormat;

/** A MapMessage is a JSON object. It is rendered here, because the settings do not filter or rename inside it. */
function messageOf(event: LogEvent): JsonNode {
  const message = event.richMessage;
  if (!(message instanceof MapMessage) || message instanceof StructuredDataMessage) return event.text;
  // A JsonNumber is written exactly as given, whatever its text is.
  return new JsonNumber(writeJson(entriesNode(message.data), escapeJsonControls));
}

const namesOf = ({ name, parents }: Marker): string[] => [name, ...parents.flatMap(namesOf)];

const tagsOf = ({ marker }: LogEvent): string[] | undefined => marker && [...new Set(namesOf(marker))].sort();

const joinWith =
  (delimiter: string) =>
  (prefix: string, key: string): string =>
    prefix === '' || prefix.endsWith(delimiter) || key.startsWith(delimiter) ? prefix + key : prefix + delimiter + key;

/** The first of these settings that is not empty. */
const firstOf = (spring: SpringEnvironment, ...keys: string[]): string | undefined =>
  keys.map((key) => spring.get(key)).find(Boolean);

const ecs: CreateFormat = (spring, printTrace) => {
  const time = compileDateFormat("yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", { zone: 'UTC' });
  const setting = (name: string, ...fallbacks: string[]) =>
    firstOf(spring, `logging.structured.ecs.service.${name}`, ...fallbacks);
  const nodeName = setting('node-name');
  const service = objectOf({
    name: setting('name', 'spring.application.name'),
    version: setting('version', 'spring.application.version'),
    environment: setting('environment'),
    node: nodeName && objectOf({ name: nodeName }),
  });
  const processMembers = objectOf({ pid: process.pid, thread: objectOf({ name: thread.name }) });
  const version = objectOf({ version: '8.11' });
  const errorMembers = (error: Error): JsonObject =>
    objectOf({ type: errorName(error), message: errorMessage(error) || null, stack_trace: printTrace(error) });
  return {
    before: (event) =>
      objectOf({
        // Java's Instant prints no fraction for a whole second.
        '@timestamp': time(event.timeMillis).replace('.000Z', 'Z'),
        log: objectOf({ level: event.level.name, logger: event.loggerName }),
        process: processMembers,
        service: service.size > 0 ? service : undefined,
        message: messageOf(event),
      }),
    after: (event) =>
      objectOf({ error: event.thrown && errorMembers(event.thrown), tags: tagsOf(event), ecs: version }),
    contextName: joinWith('.'),
    nests: true,
  };
};

const gelf: CreateFormat = (spring, printTrace) => {
  const host = firstOf(spring, 'logging.structured.gelf.host', 'spring.application.name');
  const version = firstOf(spring, 'logging.structured.gelf.service.version', 'spring.application.version');
  return {
    before: (event) =>
      objectOf({
        version: '1.1',
        // Graylog rejects a record whose message is blank.
        short_message: /\S/.test(event.text) ? event.text : '(blank)',
        timestamp: new JsonNumber((event.timeMillis / 1000).toFixed(3)),
        level: severityOf(event.level).code,
        _level_name: event.level.name,
        _process_pid: process.pid,
        _process_thread_name: thread.name,
        host,
        _service_version: version,
        _log_logger: event.loggerName,
      }),
    after({ thrown, text }) {
      if (!thrown) return new Map();
      const trace = printTrace(thrown);
      return objectOf({
        full_message: `${text}\n\n${trace}`,
        _error_type: errorName(thrown),
        _error_stack_trace: trace,
        _error_message: errorMessage(thrown) || null,
      });
    },
    contextName(prefix, key) {
      const name = (prefix + key).replace(/^_?/, '_');
      return /^[\w.-]*$/.test(name) && name !== '_id' ? name : undefined;
    },
    nests: false,
  };
};

const logstash: CreateFormat = (_, printTrace) => {
  const time = compileDateFormat("yyyy-MM-dd'T'HH:mm:ss.SSSXXX");
  return {
    before: (event) =>
      objectOf({
        // Java's ISO format leaves out the zeros at the end of a fraction.
        '@timestamp': time(event.timeMillis).replace(/\.?0*(?=Z$|[+-]\d\d:\d\d$)/, ''),
        '@version': '1',
        message: messageOf(event),
        logger_name: event.loggerName,
        thread_name: thread.name,
        level: event.level.name,
        level_value: event.level.intLevel,
      }),
    after: (event) => objectOf({ tags: tagsOf(event), stack_trace: event.thrown && printTrace(event.thrown) }),
    contextName: joinWith('_'),
    nests: false,
  };
};

export const STRUCTURED_FORMATS = { ecs, gelf, logstash };
