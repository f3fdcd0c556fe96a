import { Level } from '../../levels/level';
import { replaceEach } from '../../text/replace-each';
import { sequence } from '../pattern/ansi';

/**
 * Only the terminal's own basic colours, which its theme has made readable on its background. Black, white and grey
 * each vanish on some background, so what matters less is dimmed.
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

/** A wide character counts as one column too, which can only make a line wrap. */
export const widthOf = (painted: string): number => removeColors(painted).length;
