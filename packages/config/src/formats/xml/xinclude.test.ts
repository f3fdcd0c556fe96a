import { scratch } from '@decaflog/test-support/scratch';
import path from 'node:path';
import { read, refusal } from '../fixtures/read';

const around = (content: string): string => `<A xmlns:xi="http://www.w3.org/2001/XInclude">${content}</A>`;
const include = (href: string): string => `<xi:include href="${href}"/>`;
const mainIn = (files: Record<string, string | Buffer>): string => path.join(scratch(files), 'log4j2.xml');

test('an included element keeps its own file, encoding and line', () => {
  const main = mainIn({
    'my parts/b.xml': Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?>\n<B x="é"/>', 'latin1'),
  });
  const { root, outline, files } = read(around(include('my%20parts/b.xml')), main);
  const part = path.join(path.dirname(main), 'my parts/b.xml');
  expect(outline).toBe('A[B(x=é)]');
  expect(root.children[0]!.position).toEqual({ file: part, line: 2, column: 1 });
  expect(files).toEqual([main, part]);
});

test('a fallback replaces a missing file, which is still watched', () => {
  const { outline, files } = read(
    around('<xi:include href="b.xml"><xi:fallback><C/><D/></xi:fallback></xi:include>'),
    mainIn({}),
  );
  expect(outline).toBe('A[C D]');
  expect(files.map((file) => path.basename(file))).toEqual(['log4j2.xml', 'b.xml']);
});

test('what cannot be included is refused at its place', () => {
  const main = mainIn({ 'broken.xml': '\n<B>', 'loop.xml': around(include('log4j2.xml')) });
  expect(refusal(around(include('none.xml')), main)).toMatch(
    /^log4j2.xml:1:47 XInclude failed and has no fallback: ENOENT/,
  );
  expect(refusal(around(include('broken.xml')), main)).toBe('broken.xml:2:1 the file ends before <B> is closed');
  expect(refusal(around(include('loop.xml')), main)).toBe('loop.xml:1:47 XInclude: log4j2.xml includes itself');
  expect(refusal(`<A>${include('b.xml')}</A>`, main)).toContain('the prefix "xi" is not declared');
});

test('a configuration from a server cannot read local files', () => {
  const xml = around(`<xi:include href="${__filename}" parse="text"/>`);
  expect(refusal(xml, 'https://config.invalid/log4j2.xml')).toContain('only a local file can include');
});

test('depth, count and size of includes are limited', () => {
  const chain = Array.from({ length: 20 }, (_, index) => [`${index}.xml`, around(include(`${index + 1}.xml`))]);
  const main = mainIn({
    ...Object.fromEntries(chain),
    'small.xml': '<B/>',
    'large.xml': `<B>${' '.repeat(1 << 20)}</B>`,
  });
  expect(refusal(around(include('0.xml')), main)).toMatch(/^15.xml:.* deeper than the limit of 16/);
  expect(refusal(around(include('small.xml').repeat(501)), main)).toContain('more includes than the limit of 500');
  expect(refusal(around(include('large.xml').repeat(4)), main)).toContain('larger than the limit of 4 MiB');
});
