// `@decaflog/core/batching`: the queue and retries behind a user's network appender. It is loaded on demand.
export { createBatchingAppender, type BatchingAppenderOptions } from '../appenders/network/batching-appender';
