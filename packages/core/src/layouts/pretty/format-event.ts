import type { LogEvent } from '../../events/log-event';
import { EOL } from '../../text/line-end';
import { errorTitle } from '../stack-trace-errors';
import { errorLines } from './error-lines';
import { fieldsOf } from './fields';
import { fillLines, INDENT } from './fill-lines';
import { loggerColumn } from './logger-column';
import { messageLines } from './message-lines';
import { oneLine } from './safe-text';
import { levelStyle, widthOf, type Paint } from './styles';

export interface Settings {
  readonly formatTime: (millis: number) => string;
  readonly loggerWidth: number;
  readonly locationInfo: boolean;
  readonly paint: Paint;
  /** The terminal's width at this moment; undefined if the output is no terminal. */
  readonly columns: () => number | undefined;
}

const LEVEL_WIDTH = 5;
/** Nested values are broken at this width even where there is more room, since wider ones are hard to read. */
const MAX_DETAIL_WIDTH = 100;
/** From this width on, details start under the level, which leaves the column of times clear. */
const WIDE_TERMINAL = 100;
/** Two spaces set the fields apart from the words of the message. */
const GAP = '  ';

/** An event as one line, with its details below it. Only that first line starts in the first column. */
export function formatEvent(event: LogEvent, settings: Settings): string {
  const { paint } = settings;
  // In a pipe or a file all short fields stay on the event's line, where `grep` finds them with it.
  const columns = settings.columns() ?? Infinity;
  const time = settings.formatTime(event.timeMillis);
  const start = (time && `${paint(time, 'dim')} `) + levelAndLogger(event, settings);
  const indent = time && columns >= WIDE_TERMINAL ? ' '.repeat(time.length + 1) : INDENT;
  const margin = `${indent}${paint('│', 'dim')} `;
  const width = Math.min(columns - widthOf(margin), MAX_DETAIL_WIDTH);

  const message = messageLines(event, width, paint);
  const [text = '', ...moreText] = message.lines;
  const { pairs, lines: fieldLines } = fieldsOf(event, width, paint);
  const site = settings.locationInfo ? paint(siteText(event), 'dim') : '';
  const room = columns - widthOf(start + (text && text + GAP) + (site && GAP + site));
  // Fields in the middle of a message of several lines would be read as a part of it.
  const onLine = moreText.length > 0 ? 0 : countFitting(pairs, room);
  const firstLine = start + [text, pairs.slice(0, onLine).join(' '), site].filter(Boolean).join(GAP);

  const details = [
    ...message.items,
    ...fillLines(pairs.slice(onLine), width),
    ...fieldLines,
    ...thrownLines(event, width, paint),
  ];
  const underMessage = ' '.repeat(widthOf(start));
  const lines = [firstLine, ...moreText.map((line) => underMessage + line), ...details.map((line) => margin + line)];
  return lines.map((line) => line.trimEnd() + EOL).join('');
}

function levelAndLogger({ level, loggerName }: LogEvent, { paint, loggerWidth }: Settings): string {
  const name = oneLine(level.name);
  const padding = ' '.repeat(Math.max(LEVEL_WIDTH - name.length, 0));
  const logger = loggerColumn(oneLine(loggerName || 'root'), loggerWidth);
  return `${paint(name, levelStyle(level))}${padding} ${paint(logger, 'logger')} `;
}

function siteText({ source }: LogEvent): string {
  if (!source?.fileName) return '';
  return `(${oneLine(source.fileName)}${source.lineNumber < 0 ? '' : `:${source.lineNumber}`})`;
}

/** How many of the first pairs fit into `room`, with a space between each two. */
function countFitting(pairs: readonly string[], room: number): number {
  let used = -1;
  const firstOutside = pairs.findIndex((pair) => (used += 1 + widthOf(pair)) > room);
  return firstOutside < 0 ? pairs.length : firstOutside;
}

function thrownLines(event: LogEvent, width: number, paint: Paint): string[] {
  const { thrown } = event;
  // After `log.error(error)` the message is the error's heading already.
  return thrown ? errorLines(thrown, width, paint, { withHeading: event.text !== errorTitle(thrown) }) : [];
}
