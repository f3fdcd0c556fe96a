const levels = new Map<string, Level>();

/** A level, or the name of a level. Names are case-insensitive. */
export type LevelLike = Level | string;

/**
 * The severity of an event. A lower `intLevel` is more severe.
 * @example
 * const NOTICE = Level.forName('NOTICE', 350);
 */
export class Level {
  static readonly OFF: Level = new Level('OFF', 0);
  static readonly FATAL: Level = new Level('FATAL', 100);
  static readonly ERROR: Level = new Level('ERROR', 200);
  static readonly WARN: Level = new Level('WARN', 300);
  static readonly INFO: Level = new Level('INFO', 400);
  static readonly DEBUG: Level = new Level('DEBUG', 500);
  static readonly TRACE: Level = new Level('TRACE', 600);
  static readonly ALL: Level = new Level('ALL', 2 ** 31 - 1);

  private constructor(
    readonly name: string,
    readonly intLevel: number,
  ) {
    levels.set(name.trim().toUpperCase(), this);
  }

  /** Returns the level with this name. If it does not exist yet, it is created with the given `intLevel`. */
  static forName(name: string, intLevel: number): Level {
    const known = Level.toLevel(name, undefined);
    if (known) return known;
    if (typeof name !== 'string' || !name.trim()) throw new RangeError('A level needs a name');
    if (!Number.isInteger(intLevel) || intLevel < 0)
      throw new RangeError(`intLevel must be a whole number from 0 up, not ${intLevel}`);
    return new Level(name, intLevel);
  }

  /** Returns the level with this name. Throws a RangeError if it does not exist. */
  static valueOf(name: LevelLike): Level {
    const level = Level.toLevel(name, undefined);
    if (level) return level;
    throw new RangeError(`Unknown level "${String(name)}"; the levels are ${Level.values().join(', ')}`);
  }

  /** Returns the level with this name, or `fallback` if it does not exist. The default fallback is DEBUG. */
  static toLevel(name: LevelLike | null | undefined): Level;
  static toLevel<T>(name: LevelLike | null | undefined, fallback: T): Level | T;
  static toLevel(name: LevelLike | null | undefined, ...fallback: unknown[]): unknown {
    if (name instanceof Level) return name;
    const level = typeof name === 'string' ? (levels.get(name) ?? levels.get(name.trim().toUpperCase())) : undefined;
    return level ?? (fallback.length ? fallback[0] : Level.DEBUG);
  }

  /** Returns the level with this name, or null if it does not exist. */
  static getLevel(name: string): Level | null {
    return Level.toLevel(name, null);
  }

  /** Returns all levels, including custom ones, with the most severe first. */
  static values(): Level[] {
    return [...levels.values()].sort((a, b) => a.intLevel - b.intLevel);
  }

  /** Returns whether this level is at least as severe as `other`. */
  isMoreSpecificThan(other: LevelLike): boolean {
    return this.intLevel <= (typeof other === 'string' ? Level.valueOf(other) : other).intLevel;
  }

  /** Returns whether this level is at most as severe as `other`. */
  isLessSpecificThan(other: LevelLike): boolean {
    return this.intLevel >= (typeof other === 'string' ? Level.valueOf(other) : other).intLevel;
  }

  /** Returns whether this level is between `mostSevere` and `leastSevere`, inclusive. */
  isInRange(mostSevere: LevelLike, leastSevere: LevelLike): boolean {
    return this.isLessSpecificThan(mostSevere) && this.isMoreSpecificThan(leastSevere);
  }

  /** Returns -1 if this level is more severe than `other`, 1 if it is less severe, and 0 if they are equally severe. */
  compareTo(other: LevelLike): number {
    return Math.sign(this.intLevel - Level.valueOf(other).intLevel);
  }

  equals(other: unknown): boolean {
    return other === this;
  }

  /** Returns the least severe built-in level that is at least as severe as this level. */
  getStandardLevel(): Level {
    const { OFF, FATAL, ERROR, WARN, INFO, DEBUG, TRACE, ALL } = Level;
    return [ALL, TRACE, DEBUG, INFO, WARN, ERROR, FATAL].find((level) => level.isMoreSpecificThan(this)) ?? OFF;
  }

  toString(): string {
    return this.name;
  }

  toJSON(): string {
    return this.name;
  }
}
