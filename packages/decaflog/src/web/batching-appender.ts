import type * as Original from '../batching-appender';

/** A plugin's `create` calls this, which never happens here because no configuration file is read. */
export const createBatchingAppender: typeof Original.createBatchingAppender = () => {
  throw new Error('createBatchingAppender is not available in a browser or an edge runtime');
};
