import os from 'node:os';
import path from 'node:path';
import { EOL } from '../text/line-end';
import { workingFolder } from '../platform/working-folder';

const locale = (): Intl.Locale => new Intl.Locale(new Intl.DateTimeFormat().resolvedOptions().locale);

/** Java gives `?` for a user who is not in the user database, which is common in containers. */
function userName(): string {
  try {
    return os.userInfo().username;
  } catch {
    return '?';
  }
}

const OS_NAMES: Readonly<Record<string, string>> = { darwin: 'Mac OS X', win32: 'Windows' };
const ARCHITECTURES: Readonly<Record<string, string>> = { x64: 'amd64', arm64: 'aarch64', ia32: 'x86' };

const PROVIDERS = new Map<string, () => string | undefined>([
  ['user.dir', workingFolder],
  // Java asks the user database, but a container's user is often missing from it. This prefers HOME instead.
  ['user.home', () => os.homedir()],
  ['user.name', userName],
  ['user.language', () => locale().language],
  ['user.country', () => locale().region],
  ['user.timezone', () => new Intl.DateTimeFormat().resolvedOptions().timeZone],
  ['java.io.tmpdir', () => os.tmpdir()],
  ['file.separator', () => path.sep],
  ['path.separator', () => path.delimiter],
  ['line.separator', () => EOL],
  ['file.encoding', () => 'UTF-8'],
  ['native.encoding', () => 'UTF-8'],
  ['os.name', () => OS_NAMES[process.platform] ?? os.type()],
  ['os.arch', () => ARCHITECTURES[process.arch] ?? process.arch],
  ['os.version', () => os.release()],
  // Spring Boot sets this one, and its patterns print it.
  ['PID', () => String(process.pid)],
]);

export const platformPropertyNames = (): string[] => [...PROVIDERS.keys()];

/** The value of a system property that a JVM defines by itself, such as `user.home`. */
export function platformProperty(key: string): string | undefined {
  try {
    return PROVIDERS.get(key)?.();
  } catch {
    // The working folder was deleted, or the user has no home folder.
    return undefined;
  }
}
