import type { Level } from '../levels/level';
import type { Position } from '../plugins/config-node';

/** An error, warning or note that was produced while loading a configuration. */
export interface Problem {
  readonly level: Level;
  /** The cause and the likely fix. */
  readonly message: string;
  readonly position: Position | undefined;
  readonly options?: ReportOptions | undefined;
}

export interface ReportOptions {
  /** Prints the message even if the configuration's `status` level would hide it. */
  readonly always?: boolean;
}

export type Report = (level: Level, message: string, position?: Position, options?: ReportOptions) => void;

/** An error in the input at a known position. If `create` throws it, the error is reported at that position. */
export class LocatedError extends Error {
  override readonly name = 'LocatedError';

  constructor(
    message: string,
    readonly position: Position,
  ) {
    super(message);
  }
}

export const formatPosition = ({ file, line, column }: Position): string => `${file}:${line}:${column}`;
