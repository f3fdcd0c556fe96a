import { Level } from '../../levels/level';
import { replaceEach } from '../../text/replace-each';
import { sequence } from '../pattern/ansi';

/**
 * We use only the terminal's basic colours, which its theme keeps readable on its background. Black, white and grey are
 * each invisible on some background, so less important text is dimmed instead.
 */
const CODES = {
  dim: '2',
  bold: '1',
  key: '36',
  text: '32',
  literal: '35',
  logger: '34',
  marker: '1;35',
  fatal: '1;7;31',
  error: '1;31',
  warn: '1;33',
  info: '32',
  debug: '36',
};

export type Style = keyof typeof CODES;

export type Paint = (text: string, style: Style) => string;

export const withColor: Paint = (text, style) => text && sequence(CODES[style]) + text + sequence('0');

export const withoutColor: Paint = (text) => text;

const LEVEL_STYLES: readonly [Level, Style][] = [
  [Level.FATAL, 'fatal'],
  [Level.ERROR, 'error'],
  [Level.WARN, 'warn'],
  [Level.INFO, 'info'],
  [Level.DEBUG, 'debug'],
];

/** A custom level looks like the most severe standard level that it reaches. */
export const levelStyle = (level: Level): Style =>
  LEVEL_STYLES.find(([standard]) => level.isMoreSpecificThan(standard))?.[1] ?? 'dim';

const COLOR_CODE = /\x1b\[[\d;]*m/g;

export const removeColors = (text: string): string => replaceEach(text, COLOR_CODE, '');

/**
 * The width of a string without its colour codes. A wide character counts as one column, which at worst wraps a line.
 */
export const widthOf = (painted: string): number => removeColors(painted).length;
