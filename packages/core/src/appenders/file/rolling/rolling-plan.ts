import type { Position } from '../../../plugins/config-node';
import type { FileAccess } from '../../../sinks/file-access';
import type { TriggeringPolicy } from '../policies/triggering-policy';
import type { RolloverStrategy } from '../strategies/rollover-strategy';
import type { FilePattern } from './file-pattern';

/** How one appender wants its file rolled. */
export interface RollingPlan {
  readonly name: string;
  readonly position: Position;
  readonly pattern: FilePattern;
  readonly policy: TriggeringPolicy;
  readonly strategy: RolloverStrategy;
  /** Which of an existing file's times tells its period: RollingRandomAccessFile goes by the last change. */
  readonly datedBy: 'creation' | 'change';
  /** It is one of many that a Route builds, whose files have names like its own. */
  readonly isRoute: boolean;
  readonly access: FileAccess;
}
