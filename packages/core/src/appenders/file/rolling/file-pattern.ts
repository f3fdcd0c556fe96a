import type { Stats } from 'node:fs';
import path from 'node:path';
import { workingFolder } from '../../../platform/working-folder';
import { compileDateOptions } from '../../../layouts/pattern/converters/time-converters';
import { parsePattern, type ConverterToken, type Width } from '../../../layouts/pattern/parse-pattern';
import type { Substitutor } from '../../../lookups/lookup';
import { resolveLocale } from '../../../time/date-locale';
import { NAMED_DATE_PATTERNS } from '../../../time/named-date-patterns';
import { resolveZone } from '../../../time/zone';
import { EXTENSIONS, type Extension } from '../compression-extensions';
import { ArchiveNames, INDEX, SUFFIX } from './archive-names';
import { startOfUnit, unitOf, type Calendar } from '../../../time/periods';

const CONVERTERS = ['d', 'date', 'i', 'index'];
const MAX_WIDTH = 255;
/** The longest time by which any zone has put its clocks back at the end of daylight saving time. */
const LONGEST_REPEAT = 2 * 3_600_000;

/** A parsed `filePattern`, which is a path that may contain `%d`, `%i` and lookups. */
export class FilePattern {
  readonly extension: Extension | undefined;
  /** The periods of the last `%d`, or undefined if the pattern has no date. */
  calendar: Calendar | undefined;
  readonly #parts: (string | ((millis: number) => string))[] = [];
  readonly #indexWidths: (Width | undefined)[] = [];
  readonly #workingFolder = workingFolder();
  readonly #substitutor: Pick<Substitutor, 'replace'>;
  #hasYear = false;

  constructor(pattern: string, substitutor: Pick<Substitutor, 'replace'>, warn: (message: string) => void) {
    if (/[\0\x01]/.test(pattern)) throw new Error('"filePattern" holds a control character');
    this.#substitutor = substitutor;
    this.extension = EXTENSIONS.find((extension) => pattern.endsWith(extension));
    let afterFields = -1;
    for (const token of parsePattern(pattern.slice(0, pattern.length - (this.extension?.length ?? 0)), CONVERTERS)) {
      if (token.kind === 'literal' || token.name === undefined) {
        const problem = token.kind === 'literal' ? token.problem : `"${token.text}" is neither %d nor %i`;
        if (problem) warn(`${problem}, and stays in the name as it is`);
        this.#parts.push(token.text);
        continue;
      }
      if (token.unclosed) warn(`the { after "${token.text}" is never closed`);
      if (token.name.startsWith('d')) this.#parts.push(this.#compileDate(token, warn));
      else {
        this.#parts.push(INDEX);
        this.#indexWidths.push(token.width);
      }
      afterFields = this.#parts.length;
      this.#parts.push(token.word.slice(token.name.length));
    }
    this.#parts.splice(afterFields < 0 ? this.#parts.length : afterFields, 0, SUFFIX);
  }

  /** The names of the archives for that time. Lookups are resolved now. */
  at(millis: number): ArchiveNames {
    const text = this.#parts.map((part) => (typeof part === 'string' ? part : part(millis))).join('');
    const template = path.resolve(this.#workingFolder, this.#substitutor.replace(text, undefined, asOneName));
    const indexText = (index: number, place: number): string => fit(String(index), this.#indexWidths[place]);
    return new ArchiveNames(template, this.extension, indexText, (existing) => this.#mayReplace(existing, millis));
  }

  /**
   * Whether an existing file may be overwritten. A name without a year or an index, such as `app-%d{EEE}.log` or
   * `app.old`, is meant to be reused. If it has a date, that applies only in a later period.
   */
  #mayReplace(existing: Stats, millis: number): boolean {
    if (!existing.isFile() || this.#indexWidths.length > 0 || this.#hasYear) return false;
    if (!this.calendar) return true;
    const { zone } = this.calendar;
    const start = startOfUnit(this.calendar, millis);
    return existing.mtimeMs < start - Math.max(0, zone.offsetAt(start - LONGEST_REPEAT) - zone.offsetAt(start));
  }

  #compileDate({ options, width }: ConverterToken, warn: (message: string) => void): (millis: number) => string {
    const [given = 'yyyy-MM-dd', zoneId] = options;
    const format = compileDateOptions([given, ...options.slice(1)], warn);
    const isEpoch = given === 'UNIX' || given === 'UNIX_MILLIS';
    const datePattern = NAMED_DATE_PATTERNS.get(given) ?? given;
    const unit = isEpoch ? undefined : unitOf(datePattern);
    const firstDayOfWeek = unit === 'week' ? resolveLocale().week().firstDay : 0;
    this.calendar = unit && { unit, zone: resolveZone(zoneId), firstDayOfWeek };
    this.#hasYear ||= isEpoch || /[yYu]/.test(datePattern);
    return (millis) => fit(format(millis), width);
  }
}

/** Replaces path separators in a looked-up value, so that context data cannot redirect an archive to another folder. */
const asOneName = (value: string): string => value.replace(/[/\\\0-\x1f]|^\.+$/g, '_');

function fit(text: string, width: Width | undefined): string {
  if (!width) return text;
  const { max, keepStart, leftAlign, zeroPad } = width;
  if (text.length > max) return keepStart ? text.slice(0, max) : text.slice(text.length - max);
  const min = Math.min(width.min, MAX_WIDTH);
  return leftAlign ? text.padEnd(min) : text.padStart(min, zeroPad ? '0' : ' ');
}
