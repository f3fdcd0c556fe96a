const resolve = ($resolver: string, options: object = {}) => ({ $resolver, ...options });
const field = (resolver: string, name: string) => resolve(resolver, { field: name });
const epoch = (unit: string, rounded?: boolean) => resolve('timestamp', { epoch: { unit, rounded } });
const pattern = (text: string, stackTraceEnabled: boolean) => resolve('pattern', { pattern: text, stackTraceEnabled });
const frame = (resolver: string) => ({
  class: field(resolver, 'className'),
  method: field(resolver, 'methodName'),
  file: field(resolver, 'fileName'),
  line: field(resolver, 'lineNumber'),
});

const utcTimestamp = resolve('timestamp', { pattern: { format: "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", timeZone: 'UTC' } });
const message = resolve('message', { stringified: true });
const level = field('level', 'name');
const logger = field('logger', 'name');
const thread = field('thread', 'name');
const errorType = field('exception', 'className');
const errorText = field('exception', 'message');
const errorTrace = resolve('exception', { field: 'stackTrace', stackTrace: { stringified: true } });
const errorProperties = field('exception', 'properties');
const source = frame('source');

/**
 * The templates that `classpath:NAME` finds if the application has no file of that name. Context values keep their
 * JSON types, except where the receiver takes only text.
 */
export const BUILT_IN_TEMPLATES: Readonly<Record<string, object>> = {
  'EcsLayout.json': {
    '@timestamp': utcTimestamp,
    'ecs.version': '1.2.0',
    'log.level': level,
    message,
    'process.thread.name': thread,
    'log.logger': logger,
    context: resolve('mdc', { flatten: true }),
    tags: resolve('ndc'),
    'error.type': errorType,
    'error.message': errorText,
    'error.stack_trace': errorTrace,
    'error.*': resolve('exception', { field: 'properties', flatten: { prefix: 'error.' } }),
  },
  'LogstashJsonEventLayoutV1.json': {
    mdc: resolve('mdc'),
    exception: {
      exception_class: errorType,
      exception_message: errorText,
      stacktrace: errorTrace,
      properties: errorProperties,
    },
    line_number: source.line,
    class: source.class,
    '@version': 1,
    source_host: '${hostName}',
    message,
    thread_name: thread,
    '@timestamp': resolve('timestamp'),
    level,
    file: source.file,
    method: source.method,
    logger_name: logger,
  },
  'GelfLayout.json': {
    version: '1.1',
    host: '${hostName}',
    short_message: message,
    full_message: errorTrace,
    timestamp: epoch('secs'),
    level: resolve('level', { field: 'severity', severity: { field: 'code' } }),
    _logger: logger,
    _thread: thread,
    context: resolve('mdc', { flatten: { prefix: '_' }, stringified: true }),
  },
  'GcpLayout.json': {
    timestampSeconds: epoch('secs', true),
    timestampNanos: epoch('secs.nanos'),
    severity: pattern('%p{TRACE=DEBUG,WARN=WARNING,FATAL=EMERGENCY}', false),
    message: pattern('%m', true),
    'logging.googleapis.com/labels': resolve('mdc', { stringified: true }),
    'logging.googleapis.com/sourceLocation': {
      file: source.file,
      line: source.line,
      function: pattern('%equals{%C.%M}{?.}{}', false),
    },
    'logging.googleapis.com/trace': resolve('mdc', { key: 'trace_id' }),
    'logging.googleapis.com/spanId': resolve('mdc', { key: 'span_id' }),
    'logging.googleapis.com/trace_sampled': true,
    exception: errorTrace,
    thread,
    logger,
  },
  'JsonLayout.json': {
    instant: { epochSecond: epoch('secs', true), nanoOfSecond: epoch('secs.nanos') },
    thread,
    level,
    loggerName: logger,
    message,
    thrown: {
      message: errorText,
      name: errorType,
      extendedStackTrace: field('exception', 'stackTrace'),
      properties: errorProperties,
    },
    contextMap: resolve('mdc'),
    contextStack: resolve('ndc'),
    endOfBatch: resolve('endOfBatch'),
    loggerFqcn: field('logger', 'fqcn'),
    threadId: field('thread', 'id'),
    threadPriority: field('thread', 'priority'),
    source,
  },
  // The template that AWS's library for Lambda provides.
  'LambdaLayout.json': {
    timestamp: utcTimestamp,
    level,
    message: resolve('message'),
    logger,
    errorType,
    errorMessage: errorText,
    stackTrace: field('exception', 'stackTrace'),
    context: resolve('mdc', { flatten: true, stringified: true }),
  },
  'StackTraceElementLayout.json': frame('stackTraceElement'),
};
