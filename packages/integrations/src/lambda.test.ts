import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';

const FILES = {
  'log4j2.xml': `<Configuration>
    <Appenders>
      <Lambda name="out" format="\${env:AWS_LAMBDA_LOG_FORMAT:-TEXT}">
        <LambdaTextFormat><PatternLayout pattern="%X{AWSRequestId} %p %m%n"/></LambdaTextFormat>
        <LambdaJSONFormat><JsonTemplateLayout eventTemplateUri="classpath:LambdaLayout.json"/></LambdaJSONFormat>
      </Lambda>
    </Appenders>
    <Loggers><AsyncRoot level="info"><AppenderRef ref="out"/></AsyncRoot></Loggers>
  </Configuration>`,
  // The kill stands for Lambda freezing the process as soon as the handler has answered.
  'app.cjs': `const { getLogger } = require('decaflog');
    const { withLogging } = require('decaflog/lambda');
    const handler = withLogging(async () => getLogger('shop').info('Received'));
    handler({}, { awsRequestId: 'r-1' }).then(() => process.kill(process.pid, 'SIGKILL'));`,
};

test.each([
  ['Text', /^r-1 INFO Received\r?\n$/],
  ['JSON', /^\{"timestamp":"[^"]+","level":"INFO","message":"Received","logger":"shop","AWSRequestId":"r-1"\}\r?\n$/],
])('the Lambda appender has written the request id as %s when the handler answers', async (format, record) => {
  const { stdout, stderr } = await runNode(scratch(FILES), ['app.cjs'], { env: { AWS_LAMBDA_LOG_FORMAT: format } });
  expect([stdout, stderr]).toEqual([expect.stringMatching(record), '']);
});
