import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import { log4jProperty, SystemProperties } from './system-properties';

test('each source gives way to the one before it', async () => {
  const script = `
    const { SystemProperties } = require('decaflog');
    SystemProperties.set('a', 'set');
    console.log(['a', 'b', 'c', 'd', 'log.dir', 'user.dir', 'flag', 'path'].map(SystemProperties.get).join('|'));`;
  const folder = scratch({
    'config/log4j2.system.properties': 'b=system\nc=system',
    'src/main/resources/log4j2.component.properties': 'c=component\nd=component',
  });
  const env = { DECAFLOG_OPTS: `-Da=option -Xmx1g "-Db=two words" -Dflag`, d: 'variable', LOG_DIR: 'variable' };
  const { stdout, stderr } = await runNode(folder, ['-e', script], { env });
  expect([stdout, stderr]).toEqual([`set|two words|system|component|variable|${folder}||\n`, '']);
});

test.each(['log4j2.configurationFile', 'log4j.configurationFile', 'log4j2.configuration.file'])(
  '%s names the same setting',
  (key) => {
    process.env.LOG4J_CONFIGURATION_FILE = 'variable';
    SystemProperties.set(key, 'property');
    expect(log4jProperty('log4j2.configurationFile')).toBe('property');
    SystemProperties.set(key, undefined);
    expect(log4jProperty('log4j2.configurationFile')).toBe('variable');
    delete process.env.LOG4J_CONFIGURATION_FILE;
    expect(log4jProperty('log4j2.configurationFile')).toBeUndefined();
  },
);
