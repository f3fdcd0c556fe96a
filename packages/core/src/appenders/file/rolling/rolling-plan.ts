import type { Position } from '../../../plugins/config-node';
import type { FileAccess } from '../../../sinks/file-access';
import type { TriggeringPolicy } from '../policies/triggering-policy';
import type { RolloverStrategy } from '../strategies/rollover-strategy';
import type { FilePattern } from './file-pattern';

/** One appender's settings for rolling its file over. */
export interface RollingPlan {
  readonly name: string;
  readonly position: Position;
  readonly pattern: FilePattern;
  readonly policy: TriggeringPolicy;
  readonly strategy: RolloverStrategy;
  /** Which timestamp decides the period of an existing file. RollingRandomAccessFile uses the modification time. */
  readonly datedBy: 'creation' | 'change';
  /** True if a Route built the appender. The files of the other routes then have similar names. */
  readonly isRoute: boolean;
  readonly access: FileAccess;
}
