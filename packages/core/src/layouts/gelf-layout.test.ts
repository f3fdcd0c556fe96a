import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { gunzipSync, inflateSync } from 'node:zlib';
import { configure } from '@decaflog/test-support/configure';
import { getLogger } from 'decaflog';
import { withLayout } from './fixtures/layout-setup';

test('additional fields are numbers or strings', () => {
  const { log, take } = withLayout('<GelfLayout compressionType="OFF"/>');
  log.info({ count: 7, paid: true, list: [1], nan: NaN }, 'text');
  expect(JSON.parse(take()[0]!)).toMatchObject({ _count: 7, _paid: 'true', _list: '[1]', _nan: 'NaN' });
});

test('the null delimiter is refused beside compression', () => {
  const { status } = withLayout('<GelfLayout includeNullDelimiter="true"/>');
  expect(status).toEqual([expect.stringContaining('needs compressionType="OFF"')]);
});

test.each([
  ['GZIP', gunzipSync],
  ['ZLIB', inflateSync],
])('only a long datagram is compressed with %s', async (type, decompress) => {
  const server = createSocket('udp4').unref();
  await once(server.bind(0, '127.0.0.1'), 'listening');
  configure(`<Configuration><Appenders>
    <Socket name="gelf" protocol="UDP" host="127.0.0.1" port="${server.address().port}">
      <GelfLayout compressionType="${type}"/>
    </Socket></Appenders><Loggers><Root><AppenderRef ref="gelf"/></Root></Loggers></Configuration>`);
  async function send(text: string): Promise<Buffer> {
    getLogger('app').error(text);
    return (await once(server, 'message'))[0];
  }
  try {
    const long = 'é'.repeat(600);
    expect(JSON.parse(`${await send('short')}`).short_message).toBe('short');
    expect(JSON.parse(`${decompress(await send(long))}`).short_message).toBe(long);
  } finally {
    server.close();
  }
});
