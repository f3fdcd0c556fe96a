import { checkProperty } from '@decaflog/test-support/property';
import { parse as parseCsv } from 'csv-parse/sync';
import { getLogger, MarkerManager, StructuredDataMessage, ThreadContext } from 'decaflog';
import fc from 'fast-check';
import { parseFragment, type DefaultTreeAdapterMap } from 'parse5';
import { SaxesParser } from 'saxes';
import { parse as parseYaml } from 'yaml';
import { AWKWARD_VALUES, awkwardText } from './fixtures/awkward-values';
import { withLayout } from './fixtures/layout-setup';

type HtmlNode = DefaultTreeAdapterMap['node'];

/** What a reader gets back: a lone surrogate does not survive UTF-8. */
const stored = (text: string): string => Buffer.from(text).toString();
const inMarkup = (text: string): string => stored(text).replace(/[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g, '\ufffd');

/** Throws unless it is one well-formed element. */
function readXmlMessage(record: string): string {
  const parser = new SaxesParser({ xmlns: true });
  let [open, message] = ['', ''];
  parser.on('opentag', ({ name }) => (open = name));
  parser.on('closetag', () => (open = ''));
  parser.on('text', (text) => (message += open === 'Message' ? text : ''));
  parser.write(record).close();
  return message;
}

const descendants = (node: HtmlNode): HtmlNode[] => [
  node,
  ...('childNodes' in node ? node.childNodes.flatMap(descendants) : []),
];

function readHtmlMessage(record: string): string {
  const nodes = descendants(parseFragment(`<table>${record}</table>`));
  const ours = ['#document-fragment', '#text', 'table', 'tbody', 'tr', 'td', 'br', 'font', 'strong'];
  expect(nodes.map(({ nodeName }) => nodeName).filter((name) => !ours.includes(name))).toEqual([]);
  const attributes = nodes.flatMap((node) => ('attrs' in node ? node.attrs.map(({ name }) => name) : []));
  expect(attributes.filter((name) => !['title', 'color', 'bgcolor', 'style', 'colspan'].includes(name))).toEqual([]);
  const cells = nodes.filter((node) => 'attrs' in node && node.attrs[0]?.value === 'Message');
  expect(cells).toHaveLength(1);
  return descendants(cells[0]!).reduce((text, node) => text + ('value' in node ? node.value : ''), '');
}

function readJsonLine(record: string) {
  expect(record.trimEnd()).not.toMatch(/[\r\n\0]/);
  return JSON.parse(record);
}

function readCsvMessage(record: string, options: object = {}): string {
  const rows: string[][] = parseCsv(record, { record_delimiter: '\r\n', ...options });
  expect(rows.map((cells) => cells.length)).toEqual([14]);
  expect(rows[0]!.filter((cell) => /^\s*[=+\-@]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
  return rows[0]![6]!.replace(/^'/, '');
}

// The grammar of RFC 5424, section 6.
const NAME = '[!#-<>-\\\\^-~]';
const ELEMENT = `\\[${NAME}+(?: ${NAME}{1,32}="(?:[^"\\\\\\]\\n]|\\\\["\\\\\\]])*")*\\]`;
const RFC_5424 = new RegExp(`^<\\d+>1 (?:[!-~]+ ){4}[!-~]{1,32} (?:-|(?:${ELEMENT})+)(?: ([^\\n]*))?\\n$`);
const readMatch = (grammar: RegExp) => (record: string) => (grammar.exec(record) ?? fail(record))[1] ?? '';
const oneLine = (text: string): string => stored(text).replace(/\r?\n/g, '#012');

function fail(record: string): never {
  throw new Error(`Not a syslog record: ${JSON.stringify(record)}`);
}

const template = (name: string): string => `<JsonTemplateLayout eventTemplateUri="classpath:${name}.json"/>`;
const OWN_TEMPLATE = `<JsonTemplateLayout eventTemplate='{"text":{"$resolver":"message","stringified":true},
  "a":{"$resolver":"message"},"b":{"$resolver":"messageParameter"},"c":{"$resolver":"map"},
  "d":{"$resolver":"exceptionRootCause","field":"stackTrace"},"e":"$\${ctx:ctx.value}"}'/>`;
const withoutApostrophe = (text: string): string => stored(text).replace(/^'/, '');

/** A layout, how a reader finds the message in its record, and what that should be for a given text. */
const FORMATS: [layout: string, read: (record: string) => string, expected?: (text: string) => string][] = [
  ['<JsonTemplateLayout/>', (record) => readJsonLine(record).message],
  [template('LogstashJsonEventLayoutV1'), (record) => readJsonLine(record).message],
  [template('GelfLayout'), (record) => readJsonLine(record).short_message],
  [template('GcpLayout'), (record) => readJsonLine(record).message],
  [template('JsonLayout'), (record) => readJsonLine(record).message],
  [OWN_TEMPLATE, (record) => readJsonLine(record).text],
  ['<EcsLayout includeMarkers="true"/>', (record) => readJsonLine(record).message],
  ['<EcsLayout stackTraceAsArray="true" exceptionPattern="%ex{2}"/>', (record) => JSON.parse(record).message],
  ['<GelfLayout compressionType="OFF"/>', (record) => readJsonLine(record).short_message],
  ['<JsonLayout properties="true" objectMessageAsJsonObject="true"/>', (record) => JSON.parse(record).message],
  ['<JsonLayout properties="true" propertiesAsList="true" compact="true"/>', (record) => readJsonLine(record).message],
  ['<YamlLayout properties="true"/>', (record) => parseYaml(record, { uniqueKeys: false }).message],
  ['<XmlLayout properties="true" stacktraceAsString="true"/>', readXmlMessage, inMarkup],
  ['<HtmlLayout/>', readHtmlMessage, (text) => inMarkup(text).replaceAll('\n', '').replaceAll('\r', '\n')],
  ['<CsvLogEventLayout/>', readCsvMessage, withoutApostrophe],
  [
    '<CsvLogEventLayout delimiter=";" escape="\\" recordSeparator="|"/>',
    (record) => readCsvMessage(record, { delimiter: ';', escape: '\\', record_delimiter: '|' }),
    withoutApostrophe,
  ],
  ['<Rfc5424Layout newLine="true" exceptionPattern=" %ex"/>', readMatch(RFC_5424), oneLine],
  ['<SyslogLayout newLine="true"/>', readMatch(/^<\d+>\w{3} [ \d]\d [\d:]{8} \S+ ([^\n]*)\n$/), oneLine],
];

describe.each(FORMATS.map(([layout, read, expected = stored]) => ({ layout, read, expected })))('$layout', (format) => {
  test('any text stays inside its field', () => {
    const { take, status } = withLayout(format.layout);
    const texts = fc.tuple(awkwardText, awkwardText, awkwardText, awkwardText);
    checkProperty(
      fc.property(texts, ([text, key, value, name]) => {
        ThreadContext.run({ [`ctx.${key}`]: value, 'ctx.value': key }, () => {
          ThreadContext.push(name);
          const log = getLogger(name);
          log.info(MarkerManager.getMarker(value), text);
          expect(take().map(format.read)).toEqual([format.expected(text)]);
          log.error(new StructuredDataMessage(name, text, value, { [key]: text }), new Error(text));
          expect(take().map(format.read)).toHaveLength(1);
        });
      }),
      60,
    );
    expect(status).toEqual([]);
  });

  test('any value gives a valid record', () => {
    const { log, take, status } = withLayout(format.layout);
    for (const [name, make] of Object.entries(AWKWARD_VALUES)) {
      log.info({ 'ctx.value': make() }, 'in the context');
      log.info('as a parameter: {}', make());
      log.info({ entry: make() });
      log.info(make() as string);
      const messages = take().map(format.read);
      expect([name, messages.length, messages[0]]).toEqual([name, 4, 'in the context']);
    }
    const hasNoContext = format.layout.startsWith('<SyslogLayout');
    expect(status).toEqual(hasNoContext ? [expect.stringContaining('No layout prints the fields')] : []);
  });
});

test('YAML gives back every key and nested value', () => {
  const { log, take } = withLayout('<YamlLayout properties="true"/>');
  const text = awkwardText.map(stored);
  const value = fc.oneof(text, fc.array(fc.oneof(text, fc.array(fc.integer()), fc.record({ a: text }))));
  checkProperty(
    fc.property(text, value, (key, item) => {
      log.info(Object.fromEntries([[key, item]]), 'text');
      const entries: Map<unknown, unknown> = parseYaml(take()[0]!, { mapAsMap: true }).get('contextMap');
      const plain = JSON.stringify([...entries], (_, node) => (node instanceof Map ? Object.fromEntries(node) : node));
      expect(plain).toBe(JSON.stringify([[key, item]]));
    }),
  );
});
