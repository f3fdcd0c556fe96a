import { findResource, fs, type LoadFailure } from '@decaflog/core/environment';
import { findAttribute } from '@decaflog/core/plugins';
import type { Attempt } from './attempt';
import { hasNoEndMark } from './cut-short';
import { isStream, Monitor, readOrUndefined, type Snapshot } from './monitor';

/** How often a configuration that is broken or absent is looked at again, on disk and on a server. */
const RETRY_MILLIS = 2000;
const REMOTE_RETRY_MILLIS = 5000;

/** Jest runs each test file in a realm of its own, which a timer that never ends would keep in memory. */
const isInTestSandbox = (): boolean => !(fs.existsSync instanceof Function);

/**
 * The time between checks once `attempt` has been made and `running` runs; undefined for never. `earlier` is the time
 * so far, if this is a reload.
 */
export function intervalAfter(attempt: Attempt, running: Attempt | undefined, earlier?: number): number | undefined {
  if (attempt.sources.empty && isInTestSandbox()) return undefined;
  const retry = attempt.sources.remote ? REMOTE_RETRY_MILLIS : RETRY_MILLIS;
  if (attempt.record.failures.length > 0) return retry;
  const { loaded } = running ?? {};
  const seconds = loaded?.configuration.content.settings.monitorInterval ?? 0;
  if (seconds > 0) return seconds * 1000;
  // The line with `monitorInterval` may be the one that is not written yet.
  const mayFollow =
    loaded?.parts.some(hasNoEndMark) && !loaded.parts.some(({ root }) => findAttribute(root, 'monitorInterval'));
  if (mayFollow && earlier !== undefined) return earlier;
  const isText = attempt.input !== undefined && 'xml' in attempt.input;
  return isText || (attempt === running && !attempt.needsMending) ? undefined : retry;
}

/** Calls `changed` when what `attempt` was made of has changed, or what it could not load can be loaded. */
export function watch(attempt: Attempt, running: Attempt | undefined, millis: number, changed: () => void): Monitor {
  const { sources, record } = attempt;
  const poll = async (): Promise<boolean> =>
    (record.failures.length > 0 && record.failures.every(loadsNow)) || (sources.remote && (await sources.fetch(false)));
  return new Monitor(snapshotOf(attempt, running), millis, changed, poll);
}

function loadsNow({ retry }: LoadFailure): boolean {
  try {
    retry();
    return true;
  } catch {
    return false;
  }
}

/** The bytes that were parsed are the baseline, in case a file has changed again since. */
function snapshotOf(attempt: Attempt, running: Attempt | undefined): Snapshot {
  const read = attempt.record.files;
  const loaded = running?.loaded;
  const local = loaded?.files.filter((file) => running!.record.files.has(file)) ?? [];
  const monitored = loaded?.configuration.content.monitored.map((uri) => findResource(uri) ?? uri) ?? [];
  // Any file that a failed attempt read, or looked for, may be the one that mends it.
  const suspects = attempt === running && !attempt.needsMending ? [] : read.keys();
  const files = [...local, ...monitored, ...suspects].filter((file) => !isStream(file));
  return new Map(files.map((file) => [file, read.has(file) ? read.get(file) : readOrUndefined(file)]));
}
