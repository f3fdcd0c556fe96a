import { runNode, until } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import recorded from '../fixtures/log4j-bytes/recorded.json';
import { EVENTS, HOST_NAME, NOW, startScenario, ZONE } from '../fixtures/log4j-bytes/scenario';
import { closePeers } from '../fixtures/peers';

afterEach(closePeers);

const APP = `
  Date.now = () => ${NOW};
  require('node:os').hostname = () => '${HOST_NAME}';
  const { pid } = process;
  Object.defineProperty(process, 'pid', { value: ${recorded.pid} });
  const { getLogger, LogManager, StructuredDataMessage, ThreadContext } = require('decaflog');
  const log = getLogger('com.acme.Orders');
  for (const { level, text, user, id } of ${JSON.stringify(EVENTS)}) {
    const message = id ? new StructuredDataMessage(id, text, 'Audit', { sum: '12' }) : text;
    ThreadContext.run(user ? { user, trace: 't1' } : {}, () => log.log(level, message));
  }
  Object.defineProperty(process, 'pid', { value: pid });`;

test.each([
  ['shutdown()', 'LogManager.shutdown()'],
  ['a normal end', ''],
])('Socket and Syslog send the bytes that Log4j sends, up to %s', async (_, finish) => {
  const scenario = await startScenario();
  const folder = scratch({ 'log4j2.xml': scenario.xml, 'app.js': APP + finish });
  expect(await runNode(folder, ['app.js'], { env: { TZ: ZONE } })).toMatchObject({ code: 0, stderr: '' });
  await until(scenario.finished);
  // On closing, Log4j sends two more datagrams, which hold a header and a footer but no event.
  const socketUdpFramed = recorded.received.socketUdpFramed.slice(0, -2);
  expect(scenario.received()).toEqual({ ...recorded.received, socketUdpFramed });
});
