// A network appender that posts events in batches. decaflog provides the queue, the retries and the draining.
import {
  attribute,
  createBatchingAppender,
  definePlugin,
  element,
  getLogger,
  LogManager,
  registerPlugin,
  SystemProperties,
} from 'decaflog';
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

class HttpError extends Error {
  constructor(readonly status: number) {
    super(`the response was ${status}`);
  }
}

const bulkHttp = definePlugin({
  kind: 'appender',
  name: 'BulkHttp',
  description: 'Posts several events in each request.',
  attributes: {
    url: attribute.text('Where to post them').required().secret(),
    batchSize: attribute.integer('The most events in one request').default(100),
  },
  elements: { layout: element.one('layout', 'Formats each event') },
  create: ({ name, ignoreExceptions, layout, url, batchSize }, context) =>
    createBatchingAppender(
      {
        name,
        ignoreExceptions,
        layout,
        // Status messages show the destination. The rest of the URL may contain a token.
        destination: new URL(url).origin,
        secrets: [url],
        maxBatchCount: batchSize,
        async send(records, signal) {
          const response = await fetch(url, { method: 'POST', body: new Uint8Array(Buffer.concat(records)), signal });
          await response.body?.cancel();
          if (!response.ok) throw new HttpError(response.status);
        },
        // Sending the same records again would not help after 400 Bad Request.
        isRetryable: (error) => !(error instanceof HttpError && error.status === 400),
      },
      context,
    ),
});

registerPlugin(bulkHttp);

/** A collector on this machine that is too busy for its second request. */
function startCollector(): http.Server {
  let requests = 0;
  const server = http.createServer(async (request, response) => {
    const lines = (await text(request)).trim().split(/\r?\n/);
    response.statusCode = ++requests === 2 ? 503 : 204;
    console.log(`${response.statusCode} for ${lines.join(', ')}`);
    response.end();
  });
  return server.listen(0, '127.0.0.1');
}

async function main(): Promise<void> {
  const collector = startCollector();
  await once(collector, 'listening');
  SystemProperties.set('collector.url', `http://127.0.0.1:${(collector.address() as AddressInfo).port}/logs`);

  const log = getLogger('com.acme.jobs');
  for (let job = 1; job <= 5; job++) log.info('Job {}', job);

  await LogManager.shutdown();
  collector.close();
}

void main();
