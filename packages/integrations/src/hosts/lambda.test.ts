import { startNode } from '@decaflog/test-support/child';
import { describeHost, installHost } from '@decaflog/test-support/hosts';
import { serveHttp } from '@decaflog/test-support/http-server';
import { scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { consoleConfig } from '../fixtures/console-config';

const TRANSPORT = path.join(__dirname, '../fixtures/lambda-transport.cjs');

const HANDLERS = `
  const { getLogger, ThreadContext } = require('decaflog');
  const { withLogging } = require('decaflog/lambda');
  const log = getLogger('app');
  async function work({ user }) {
    await (async () => { await null; if (user) ThreadContext.put('user', user); })();
    log.info('one');
    log.info('two');
    return 'ok';
  }
  exports.resolves = withLogging(work);
  exports.rejects = withLogging(async (event) => { throw new Error(await work(event)); });
  exports.throws = withLogging(({ user }) => {
    if (user) ThreadContext.put('user', user);
    log.info('one');
    log.info('two');
    throw new Error('ok');
  });
  exports.callsBack = withLogging((event, context, callback) => {
    context.callbackWaitsForEmptyEventLoop = false;
    work(event).then((result) => callback(null, result));
  });
  exports.callsBackWithError = withLogging((event, _, callback) => void work(event).then((text) => callback(new Error(text))));
  exports.succeeds = withLogging((event, context) => void work(event).then(context.succeed));
  const stream = async (event, response) => void response.end(JSON.stringify(await work(event)));
  exports.streamsInside = withLogging(awslambda.streamifyResponse(stream));
  exports.streamsOutside = awslambda.streamifyResponse(withLogging(stream));`;

const EVENTS = [{ user: 'ann' }, {}];

const linesOf = (context: string): string[] => [`one ${context}`, `two ${context}`];
const FIRST = linesOf('{AWSRequestId=id-0, user=ann}');
const BOTH = [...FIRST, ...linesOf('{AWSRequestId=id-1}')];

const CLIENTS = [
  {
    version: '3.3.0',
    main: 'bin/index.mjs',
    handlers: ['callsBack', 'callsBackWithError', 'succeeds'],
  },
  // This version no longer supports callbacks, and rejects a handler with three parameters.
  { version: '4.0.2', main: 'index.mjs', handlers: [] },
];

describeHost("AWS Lambda's runtime client").each(CLIENTS)('aws-lambda-ric $version', ({ version, main, handlers }) => {
  let client: string;
  beforeAll(() => {
    client = path.join(installHost(`aws-lambda-ric@${version}`, '--ignore-scripts'), 'aws-lambda-ric', main);
  });

  /** Sends the events to `handler`, and records what has been written whenever Lambda would freeze the process. */
  async function invoke(handler: string, { millis = 60_000, peerAnswers = true } = {}) {
    const delivered: string[] = [];
    const peer = await serveHttp(async (request, response) => {
      const line = (await request.toArray()).join('');
      await sleep(20);
      if (!peerAnswers) return;
      delivered.push(line);
      response.end();
    });
    const xml = consoleConfig('%m', {
      file: '<File name="file" fileName="app.log" immediateFlush="false"><PatternLayout pattern="%m %X%n"/></File>',
      peer: `<Http name="peer" url="${peer}"><PatternLayout pattern="%m %X"/></Http>`,
    });
    const folder = scratch({ 'index.js': HANDLERS, 'log4j2.xml': xml });
    const answers: string[] = [];
    const freezes: { delivered: string[]; file: string[] }[] = [];
    let served = 0;
    const api = await serveHttp(async (request, response) => {
      const body = (await request.toArray()).join('');
      if (request.method === 'POST') {
        const kind = path.posix.basename(request.url!);
        answers.push(`${kind} ${kind === 'error' ? JSON.parse(body).errorMessage : JSON.parse(body)}`);
        return void response.writeHead(202).end();
      }
      if (served > 0) {
        const file = fs.readFileSync(path.join(folder, 'app.log'), 'utf8').trimEnd().split(/\r?\n/);
        freezes.push({ delivered: [...delivered], file });
      }
      if (served === EVENTS.length) return void child.kill('SIGKILL');
      response.writeHead(200, {
        'Content-Type': 'application/json',
        'Lambda-Runtime-Trace-Id': 'Root=1',
        'Lambda-Runtime-Aws-Request-Id': `id-${served}`,
        'Lambda-Runtime-Deadline-Ms': Date.now() + millis,
        'Lambda-Runtime-Invoked-Function-Arn': 'arn:aws:lambda:eu-west-1:0:function:shop',
      });
      response.end(JSON.stringify(EVENTS[served++]));
    });
    const env = {
      AWS_LAMBDA_RUNTIME_API: new URL(api).host,
      AWS_LAMBDA_FUNCTION_NAME: 'shop',
      AWS_LAMBDA_FUNCTION_VERSION: '1',
      AWS_LAMBDA_FUNCTION_MEMORY_SIZE: '128',
      AWS_LAMBDA_LOG_GROUP_NAME: 'shop',
      AWS_LAMBDA_LOG_STREAM_NAME: 'shop',
      LAMBDA_TASK_ROOT: folder,
      _HANDLER: `index.${handler}`,
    };
    const { child, done } = startNode(folder, ['--require', TRANSPORT, client, env._HANDLER], { env });
    return { answers, freezes, ...(await done) };
  }

  test.each(['resolves', 'rejects', 'throws', 'streamsInside', 'streamsOutside', ...handlers])(
    'each invocation has its own scope and leaves nothing unwritten: %s',
    async (handler) => {
      const { answers, freezes } = await invoke(handler);
      const answer = /rejects|throws|Error/.test(handler) ? 'error ok' : 'response ok';
      expect(answers).toEqual([answer, answer]);
      expect(freezes).toEqual([
        { delivered: FIRST, file: FIRST },
        { delivered: BOTH, file: BOTH },
      ]);
    },
  );

  test('stops waiting for an unresponsive server when the time is nearly up, and says so', async () => {
    const { answers, freezes, stdout, stderr } = await invoke('resolves', { millis: 500, peerAnswers: false });
    expect(answers).toEqual(['response ok', 'response ok']);
    expect(freezes.at(-1)).toEqual({ delivered: [], file: BOTH });
    expect(stdout + stderr).toContain('A Lambda invocation ran out of time');
  });
});
