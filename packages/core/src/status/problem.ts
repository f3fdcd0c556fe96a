import type { Level } from '../levels/level';
import type { Position } from '../plugins/config-node';

/** Something that loading a configuration has to say. */
export interface Problem {
  readonly level: Level;
  /** The cause, and the likely mend. */
  readonly message: string;
  readonly position: Position | undefined;
}

export type Report = (level: Level, message: string, position?: Position) => void;

/** Bad input whose place is known. Thrown from `create`, it is reported at that place. */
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
