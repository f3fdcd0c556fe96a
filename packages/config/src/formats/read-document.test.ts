import { read, refusal } from './fixtures/read';

const declaration = (encoding: string): string => `<?xml version="1.0" encoding="${encoding}"?>\n`;

describe.each([
  ['log4j2.xml', '<Configuration\n name="café"/>\n'],
  ['log4j2.json', '{"Configuration":\n{"name": "café"}}\n'],
  ['log4j2.YML', 'Configuration:\n  name: café\n'],
  ['log4j2.properties', '# The name\nname = café \n'],
])('%s as people save it', (file, text) => {
  test.each([
    ['plain', Buffer.from(text)],
    ['with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['with CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['after blank lines', Buffer.from(`\n\n${text}`)],
    ['as UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['as UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['as UTF-16 without a mark', Buffer.from(text, 'utf16le')],
  ])('%s', (_, bytes) => {
    expect(read(bytes, file)).toMatchObject({ outline: 'Configuration(name=café)', problems: [] });
  });
});

test('a declared encoding counts, also after blank lines', () => {
  const bytes = Buffer.from(`\n\n${declaration('windows-1251')}<A x="\xE4\xE0"/>`, 'latin1');
  expect(read(bytes)).toMatchObject({ outline: 'A(x=да)', problems: [] });
});

test('a second declaration is passed over with a warning', () => {
  const { outline, problems } = read(`${declaration('UTF-8').repeat(2)}<A/>`);
  expect([outline, ...problems]).toEqual(['A', 'WARN 2: an XML declaration belongs at the start; this one is ignored']);
});

test.each([
  ['UTF-8', 'latin1', 'é', '2: the encoding is declared as UTF-8, but this line is not'],
  ['UTF-8', 'utf16le', 'é', '1: the encoding is declared as UTF-8, but the file is saved as UTF-16LE'],
  ['UTF-16', 'utf8', 'é', '1: the encoding is declared as UTF-16, but the file is not saved as that'],
  [
    'ISO-8859-1',
    'utf8',
    'Ã©',
    '2: the encoding is declared as ISO-8859-1 and read as that, but this line looks like UTF-8',
  ],
  ['US-ASCII', 'latin1', '\uFFFD', '2: the encoding is declared as US-ASCII, but this line has bytes that are not'],
  ['UFT-8', 'utf8', 'é', '1: the encoding "UFT-8" is unknown'],
] as const)('declared %s and saved as %s is reported', (declared, saved, value, message) => {
  const { outline, problems } = read(Buffer.from(`${declaration(declared)}<A x="é"/>`, saved));
  expect([outline, ...problems]).toEqual([`A(x=${value})`, expect.stringContaining(`WARN ${message}`)]);
});

test('one stray byte does not garble the rest of its line', () => {
  const bytes = Buffer.concat([Buffer.from('<A x="é'), Buffer.from([0x92]), Buffer.from('日"/>')]);
  expect(read(bytes).outline).toBe('A(x=é’日)');
  expect(read(Buffer.from('name=é', 'latin1'), 'a.properties')).toMatchObject({
    outline: 'Configuration(name=é)',
    problems: [],
  });
});

test("a URL's query does not hide its extension", () => {
  expect(read('name = a', 'https://config.invalid/log4j2.properties?from=a.xml').outline).toBe('Configuration(name=a)');
});

describe('limits', () => {
  const levels = Array.from({ length: 12 }, (_, index) => index);
  const entities = levels.map((level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`).join('');
  const aliases = levels.map((level) => `a${level + 1}: &a${level + 1} [${`*a${level},`.repeat(10)}]\n`).join('');
  const chain = Array.from({ length: 20 }, (_, level) => `<!ENTITY e${level} "&e${level + 1};">`).join('');

  test.each([
    ['size.xml', `<A>${' '.repeat(4 << 20)}</A>`, 'larger than the limit of 4 MiB'],
    ['nesting.xml', '<A>'.repeat(100_000), 'deeper than the limit of 100'],
    ['nesting.json', '{"a":'.repeat(100_000), 'deeper than the limit of 100'],
    ['nesting.yaml', '['.repeat(100_000), 'deeper than the limit of 100'],
    ['nesting.properties', `${'a.'.repeat(100_000)}b = c`, 'deeper than the limit of 100'],
    ['entities.xml', `<!DOCTYPE A [<!ENTITY e0 "">${entities}]><A x="&e12;"/>`, 'the limit of 1000000 characters'],
    ['entity-depth.xml', `<!DOCTYPE A [${chain}]><A x="&e0;"/>`, 'deeper than the limit of 16'],
    ['aliases.yaml', `a0: &a0 x\n${aliases}`, 'the limit of 200000 values'],
  ])('%s is refused by name', (file, content, limit) => {
    expect(refusal(content, file)).toMatch(new RegExp(`^${file}:\\d+:\\d+ .*${limit}`));
  });
});
