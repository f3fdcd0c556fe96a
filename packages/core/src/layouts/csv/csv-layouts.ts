import type { LogEvent } from '../../events/log-event';
import { thread } from '../../events/thread';
import { MAP_FORMATS } from '../../messages/map-formats';
import { custom, oneOf, text } from '../../plugins/attributes';
import { definePlugin, type ValuesOf } from '../../plugins/define-plugin';
import type { PluginContext } from '../../plugins/plugin-context';
import { charset } from '../../charsets/charset';
import { charsetName, LOGGER_CLASS } from '../event-fields';
import type { Layout } from '../layout';
import { compileHeaderOrFooter } from '../header-footer';
import { errorHeading } from '../stack-trace';
import { checkDialect, CSV_FORMATS, PLAIN_DIALECT, QUOTE_MODES, type CsvDialect } from './csv-dialect';
import { csvWriter } from './csv-writer';

const character = (description: string) =>
  custom('character', description, (value) => {
    if (value.length !== 1) throw new Error('it is not one character; in XML, a tab is written &#9;');
    return value;
  });

const FORMAT_NAMES = Object.keys(CSV_FORMATS) as (keyof typeof CSV_FORMATS)[];

const attributes = {
  format: oneOf(FORMAT_NAMES, 'The dialect, which the other attributes can change').default('Default'),
  delimiter: character('The separator between cells'),
  quote: character('The character that encloses a quoted cell'),
  escape: character('The character that escapes a special character'),
  quoteMode: oneOf(QUOTE_MODES, 'Which cells are quoted'),
  nullString: text('The string to write for a missing value'),
  recordSeparator: text('Ends each record'),
  header: text('A pattern that is written when the file is opened'),
  footer: text('A pattern that is written when the file is closed'),
  charset: charset('The encoding of the records'),
};

function createCsvLayout(
  { format, header, footer, charset, ...changes }: ValuesOf<typeof attributes>,
  context: PluginContext,
  cellsOf: (event: LogEvent) => readonly unknown[],
): Layout {
  const given = Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined));
  const dialect: CsvDialect = { ...PLAIN_DIALECT, ...CSV_FORMATS[format], ...given };
  checkDialect(dialect);
  const write = csvWriter(dialect);
  return {
    charset,
    requiresLocation: false,
    contentType: `text/csv; charset=${charsetName(charset)}`,
    format: (event) => write(cellsOf(event)),
    header: header ? compileHeaderOrFooter(header, context, 'header') : undefined,
    footer: footer ? compileHeaderOrFooter(footer, context, 'footer') : undefined,
  };
}

/** Log4j's nanosecond clock is off unless a pattern prints it. */
const NANO_TIME = 0;

function eventCells(event: LogEvent): unknown[] {
  const { thrown, source } = event;
  return [
    ...[NANO_TIME, event.timeMillis, event.level.name, thread.id, thread.name, thread.priority],
    ...[event.text, LOGGER_CLASS, event.loggerName, event.marker, thrown && errorHeading(thrown)],
    source && `${source.className}.${source.methodName}(${source.fileName}:${source.lineNumber})`,
    MAP_FORMATS.JAVA_UNQUOTED(event.contextData),
    event.contextStack,
  ];
}

export const csvLogEventLayout = definePlugin({
  kind: 'layout',
  name: 'CsvLogEventLayout',
  description: 'Writes the fields of each event as a CSV record.',
  attributes,
  create(values, context) {
    context.readsContext();
    return createCsvLayout(values, context, eventCells);
  },
});

export const csvParameterLayout = definePlugin({
  kind: 'layout',
  name: 'CsvParameterLayout',
  description: 'Writes the parameters of each message as a CSV record, or its text if it has none.',
  attributes,
  create: (values, context) =>
    createCsvLayout(values, context, (event) => event.message.getParameters() ?? [event.text]),
});
