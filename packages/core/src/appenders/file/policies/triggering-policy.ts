import { defineKind } from '../../../plugins/kinds';
import type { Calendar } from '../../../time/periods';

/** A rollover that a policy asks for. */
export interface Rollover {
  /** The time for the archive's name. */
  readonly time: number;
  /** An empty file becomes an archive too, from now on. */
  readonly keepEmpty?: boolean;
  readonly skipFooter?: boolean;
  /** Called once it has happened. */
  done?(now: number): void;
}

/** The file as a policy sees it. */
export interface WatchedFile {
  readonly calendar: Calendar | undefined;
  /** When the current file was begun; now if there is none. */
  readonly begunAt: number;
  /** The time for an archive of the current period. Set by the policies that have periods, for those that have none. */
  periodTime: number | undefined;
  /**
   * Whether this thread has only just begun to use the file, and no other writer is known to. As in Log4j, a file that
   * it had to make counts for RollingFile, but not for RollingRandomAccessFile.
   */
  isFresh(): boolean;
  exceeds(bytes: number): boolean;
  /** Asks that the real size, which other writers add to, be looked at this often. */
  checkEvery(bytes: number): void;
  /** Rolls without an event. `due` is asked again once no other writer can get in between. */
  rollIf(due: () => Rollover | undefined): void;
}

/** A policy at work on one file. */
export interface Trigger {
  /** Asked before each event, and perhaps again. It changes nothing. */
  due?(now: number): Rollover | undefined;
  /** The file is another one, and not through this trigger's doing. */
  restart?(): void;
  stop?(): void;
}

export interface TriggeringPolicy {
  /** It works only with a date in `filePattern`. */
  readonly needsDate?: boolean;
  watch(file: WatchedFile): Trigger[];
}

export const triggeringPolicyKind = defineKind<TriggeringPolicy>('triggeringPolicy');
