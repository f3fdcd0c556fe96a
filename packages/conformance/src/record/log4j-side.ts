import fs from 'node:fs';
import path from 'node:path';
import type { Scenario } from '../scenario';
import { environmentOf, HOST_NAME, type Side } from '../stage';
import type { Reference } from './build-reference';

const SYSTEM_FOLDERS = ['/usr/bin', '/usr/lib', '/usr/lib64', '/usr/share', '/bin', '/lib', '/lib64', '/etc'];

/** These vendors read the configuration file themselves, so Log4j must not find it first. */
const SELF_CONFIGURING = ['karaf', 'spring-boot'];

function javaOptions({ zone, properties }: Scenario): string[] {
  const all = {
    'user.timezone': zone,
    'user.home': '/home/app',
    'user.language': 'en',
    'user.country': 'US',
    // As in a web application. With reused messages, RegexFilter ignores useRawMsg.
    'log4j2.enableThreadlocals': 'false',
    'log4j2.Script.enableLanguages': 'groovy,javascript,js',
    ...properties,
  };
  const quickStart = ['-XX:-UsePerfData', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
  return [...quickStart, ...Object.entries(all).map(([key, value]) => `-D${key}=${value}`)];
}

/** Runs Log4j under bubblewrap, with no network and an empty file system, so that nothing of this machine is recorded. */
export function log4jSide(scenario: Scenario, { javaHome, classPath, clock }: Reference): Side {
  return (root) => {
    const hosts = path.join(root, '.run/hosts');
    fs.writeFileSync(hosts, `127.0.0.1 localhost\n127.0.1.1 ${HOST_NAME}\n`);
    fs.writeFileSync(path.join(root, '.run/clock'), BigInt64Array.of(BigInt(Date.parse(scenario.start))));
    const jars = classPath.map((jar, index) => [jar, `/.run/jar${index}`] as const);
    const mounts = [[hosts, '/etc/hosts'], [clock, '/.run/clock.so'], [javaHome, javaHome], ...jars];
    const environment: Record<string, string> = { ...environmentOf(scenario, '/'), LD_PRELOAD: '/.run/clock.so' };
    if (SELF_CONFIGURING.includes(scenario.vendor ?? '')) delete environment.LOG4J_CONFIGURATION_FILE;
    const args = [
      ['--bind', root, '/', '--proc', '/proc', '--dev', '/dev', '--chdir', '/app'],
      ...SYSTEM_FOLDERS.map((folder) => ['--ro-bind-try', folder, folder]),
      ...mounts.map((mount) => ['--ro-bind', ...mount]),
      ['--unshare-net', '--unshare-pid', '--unshare-uts', '--hostname', HOST_NAME, '--die-with-parent', '--clearenv'],
      ...Object.entries(environment).map((variable) => ['--setenv', ...variable]),
      [`${javaHome}/bin/java`, ...javaOptions(scenario), '-cp', jars.map(([, inside]) => inside).join(':'), 'Replay'],
    ];
    return { command: 'bwrap', args: args.flat() };
  };
}
