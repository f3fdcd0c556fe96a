import type { ContextData } from '@decaflog/context';
import type { LogEvent } from '../events/log-event';
import { startMillis, thread } from '../events/thread';
import { Level } from '../levels/level';
import { toText } from '../values/to-text';
import { flag, oneOf, text } from '../plugins/attributes';
import { definePlugin, type ValuesOf } from '../plugins/define-plugin';
import type { PluginContext } from '../plugins/plugin-context';
import { EOL } from '../text/line-end';
import { replaceEach } from '../text/replace-each';
import { compileDateFormat } from '../time/date-format';
import { charset } from '../charsets/charset';
import { escapeHtml } from '../text/escape-markup';
import { charsetName } from './event-fields';
import { inHashOrder } from './hash-order';
import { compilePattern } from './pattern/compile-pattern';
import type { Formatter } from './pattern/converter';
import { renderStackTrace } from './stack-trace';

const ELAPSED = 'JVM_ELAPSE_TIME';
const SIZES = ['SMALLER', 'XXSMALL', 'XSMALL', 'SMALL', 'MEDIUM', 'LARGE', 'XLARGE', 'XXLARGE', 'LARGER'] as const;

const attributes = {
  title: text("The page's title").default('Log4j Log Messages'),
  locationInfo: flag('Adds a column for the file and line').default(false),
  datePattern: text('The format of the time, as for `%d`. The default counts milliseconds from the start').default(
    ELAPSED,
  ),
  timezone: text('The time zone for datePattern'),
  fontName: text('The font family').default('arial,sans-serif'),
  fontSize: oneOf(SIZES, 'The size of the rows for context and errors; other text is one size larger').default('SMALL'),
  contentType: text('The media type in mail and HTTP').default('text/html'),
  charset: charset('The encoding of the page'),
};

type Values = ValuesOf<typeof attributes>;

const cssSize = (size: string): string => size.toLowerCase().replace(/^x+/, '$&-');
const lines = (...texts: string[]): string => texts.map((text) => text + EOL).join('');

function header({ title, locationInfo, fontName, fontSize, charset }: Values): string {
  const larger = fontSize === 'XXLARGE' || fontSize === 'LARGER' ? fontSize : SIZES[SIZES.indexOf(fontSize) + 1]!;
  const now = compileDateFormat('EEE MMM dd HH:mm:ss zzz yyyy', { locale: 'en-US' })(Date.now());
  const columns = ['Time', 'Thread', 'Level', 'Logger', ...(locationInfo ? ['File:Line'] : []), 'Message'];
  return lines(
    '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN" "http://www.w3.org/TR/html4/loose.dtd">',
    ...['<html>', '<head>', `<meta charset="${charsetName(charset)}"/>`, `<title>${title}</title>`],
    ...['<style type="text/css">', '<!--', `body, table {font-family:${fontName}; font-size: ${cssSize(larger)}`],
    ...[';}th {background: #336699; color: #FFFFFF; text-align: left;}', '-->', '</style>', '</head>'],
    '<body bgcolor="#FFFFFF" topmargin="6" leftmargin="6">',
    ...['<hr size="1" noshade="noshade">', `Log session start time ${now}<br>`, '<br>'],
    '<table cellspacing="0" cellpadding="4" border="1" bordercolor="#224466" width="100%">',
    ...['<tr>', ...columns.map((column) => `<th>${column}</th>`), '</tr>'],
  );
}

function levelHtml(level: Level): string {
  const name = escapeHtml(level.name);
  if (level === Level.DEBUG) return `<font color="#339933">${name}</font>`;
  return level.isMoreSpecificThan(Level.WARN) ? `<font color="#993300"><strong>${name}</strong></font>` : name;
}

function eventRow(event: LogEvent, time: string, locationInfo: boolean): string {
  const threadName = escapeHtml(thread.name);
  const logger = escapeHtml(event.loggerName) || 'root';
  const source = locationInfo ? event.source : undefined;
  return lines(
    ...['', '<tr>', `<td>${time}</td>`, `<td title="${threadName} thread">${threadName}</td>`],
    `<td title="Level">${levelHtml(event.level)}</td>`,
    `<td title="${logger} logger">${logger}</td>`,
    ...(locationInfo ? [`<td>${source ? `${escapeHtml(source.fileName)}:${source.lineNumber}` : ''}</td>`] : []),
    `<td title="Message">${replaceEach(escapeHtml(event.text), /\n/g, '<br />')}</td>`,
    '</tr>',
  );
}

function entriesText(data: ContextData): string {
  const entries = inHashOrder(data.keys).map((key) => `${key}=${toText(data.get(key))}`);
  return `{${entries.join(', ')}}`;
}

function detailRows({ contextStack, contextData, thrown }: LogEvent, size: string): string {
  const contextRow = (kind: string, text: string): string =>
    `<tr><td bgcolor="#EEEEEE" style="font-size : ${size};" colspan="6" title="${kind} Diagnostic Context">` +
    `${kind[0]}DC: ${escapeHtml(text)}</td></tr>${EOL}`;
  let rows = '';
  if (contextStack.length > 0) rows += contextRow('Nested', toText(contextStack));
  if (contextData.size > 0) rows += contextRow('Mapped', entriesText(contextData));
  if (!thrown) return rows;
  const trace = escapeHtml(renderStackTrace(thrown)).replace(/\r?\n$/, '');
  const html = replaceEach(trace, /\r\n?|\n/g, `${EOL}<br />${'&nbsp;'.repeat(4)}`);
  return (
    rows +
    lines(`<tr><td bgcolor="#993300" style="color:White; font-size : ${size};" colspan="6">${html}`, '</td></tr>')
  );
}

function timeFormatter({ datePattern, timezone }: Values, context: PluginContext): Formatter {
  if (datePattern === ELAPSED) return (event) => `${event.timeMillis - startMillis}`;
  return compilePattern(`%d{${datePattern}}${timezone ? `{${timezone}}` : ''}`, context, { attribute: 'datePattern' });
}

export const htmlLayout = definePlugin({
  kind: 'layout',
  name: 'HtmlLayout',
  description: 'Writes a web page with a table row for each event.',
  attributes,
  create(values, context) {
    context.readsContext();
    const { charset, contentType, locationInfo } = values;
    const time = timeFormatter(values, context);
    const size = cssSize(values.fontSize);
    return {
      charset,
      contentType: contentType.includes('charset') ? contentType : `${contentType}; charset=${charsetName(charset)}`,
      header: () => header(values),
      format: (event) => eventRow(event, time(event), locationInfo) + detailRows(event, size),
      footer: () => lines('</table>', '<br>', '</body></html>'),
      document: {},
      requiresLocation: locationInfo,
    };
  },
});
