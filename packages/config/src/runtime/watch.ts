import { findResource, fs, type LoadFailure } from '@decaflog/core/environment';
import { findAttribute } from '@decaflog/core/plugins';
import type { LoadAttempt } from './load-attempt';
import { hasNoEndMark } from './truncation';
import { isStream, Monitor, readOrUndefined, type Snapshot } from './monitor';

/** How often a broken or missing configuration is checked again, on disk and on a server. */
const RETRY_MILLIS = 2000;
const REMOTE_RETRY_MILLIS = 5000;

/** Jest runs each test file in its own realm, which a repeating timer would keep in memory. */
const isInTestSandbox = (): boolean => !(fs.existsSync instanceof Function);

/**
 * The polling interval after `attempt`, or undefined for no polling. `running` is the attempt whose configuration is
 * active, and `earlier` is the previous interval if this is a reload.
 */
export function intervalAfter(
  attempt: LoadAttempt,
  running: LoadAttempt | undefined,
  earlier?: number,
): number | undefined {
  if (attempt.sources.empty && isInTestSandbox()) return undefined;
  const retry = attempt.sources.remote ? REMOTE_RETRY_MILLIS : RETRY_MILLIS;
  if (attempt.record.failures.length > 0) return retry;
  const { loaded } = running ?? {};
  const seconds = loaded?.configuration.content.settings.monitorInterval ?? 0;
  if (seconds > 0) return seconds * 1000;
  // In a partly written file, the line with `monitorInterval` may still be missing.
  const mayFollow =
    earlier !== undefined &&
    loaded?.documents.some(hasNoEndMark) &&
    !loaded.documents.some(({ root }) => findAttribute(root, 'monitorInterval'));
  if (mayFollow) return earlier;
  const isText = attempt.input !== undefined && 'xml' in attempt.input;
  return isText || (attempt === running && !attempt.needsFix) ? undefined : retry;
}

/** Calls `changed` when a source of `attempt` changes, or when something that it failed to load becomes available. */
export function watch(
  attempt: LoadAttempt,
  running: LoadAttempt | undefined,
  millis: number,
  changed: () => void,
): Monitor {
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
function snapshotOf(attempt: LoadAttempt, running: LoadAttempt | undefined): Snapshot {
  const read = attempt.record.files;
  const loaded = running?.loaded;
  const local = loaded?.files.filter((file) => running!.record.files.has(file)) ?? [];
  const monitored = loaded?.configuration.content.monitored.map((uri) => findResource(uri) ?? uri) ?? [];
  // The fix for a failed attempt may be in any file that it read or looked for.
  const suspects = attempt === running && !attempt.needsFix ? [] : read.keys();
  const files = [...local, ...monitored, ...suspects].filter((file) => !isStream(file));
  return new Map(files.map((file) => [file, read.has(file) ? read.get(file) : readOrUndefined(file)]));
}
