import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { read, refusal } from './fixtures/read';

// prettier-ignore
const SAMPLES: Record<string, string[]> = {
  xml: ['<?xml version="1.0" encoding="UTF-8"?>', '<!DOCTYPE A [', '<!ENTITY e "v">', ']>', '<A', ' strict="true"', '>', '\n', '<B', ' type=', '"&e;"', '/>', '<!--', 'c', '-->', '<C>', '&amp;', '<![CDATA[', '<', ']]>', '<?p?>', '<D/>', '</C>', '</A>'],
  json: ['{', '"Configuration"', ':', '{', '/* c */', '"A"', ':', '[', '{', '"type"', ':', '"B\\n"', '}', ',', '1.5e3', ']', ',', '"b"', ':', 'null', '}', '}'],
  yaml: ['---\n', 'Configuration', ':', '\n  ', 'A: ', '&a ', '{ ', 'x: ', '0x1_f', ' }', '\n  ', 'B:', '\n  ', '- ', '<<: ', '*a', '\n  ', 'c: ', '!!str ', '|', '\n   ', 't', '\n', '# c'],
  properties: ['appenders', '=', 'a', '\n', 'appender', '.a', '.type', ':', 'B', '\\\n', '\\u00e9', '\n', 'logger.', 'x.', 'appenderRef', '.r', '.ref', ' ', 'a', '\n', 'rootLogger', '.filter', '.f', '.type', '=F'],
};

test.each(Object.entries(SAMPLES))('damaged %s gives a tree or a located error', (format, pieces) => {
  const file = `log4j2.${format}`;
  expect(refusal(pieces.join(''), file)).toMatch(/^not refused/);
  const piece = fc.oneof(fc.constantFrom('', ...pieces), fc.string({ unit: 'binary', maxLength: 3 }));
  const edits = fc.array(fc.tuple(fc.nat(pieces.length - 1), piece, fc.boolean()), { maxLength: 4 });
  checkProperty(
    fc.property(edits, (changes) => {
      const damaged = [...pieces];
      for (const [index, text, keep] of changes) damaged[index] = (keep ? damaged[index] : '') + text;
      const outcome = refusal(Buffer.from(damaged.join('')), file);
      expect(outcome).toMatch(/^(not refused|log4j2\.\w+:[1-9]\d*:[1-9]\d* )/);
      expect(outcome).not.toContain('cannot be read');
    }),
    500,
  );
  checkProperty(fc.property(fc.uint8Array(), (bytes) => void refusal(Buffer.from(bytes), file)));
});

interface Tree {
  name: string;
  value: string;
  children: Tree[];
  short: boolean;
}

test('any tree survives being written as XML and read back', () => {
  const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
    tree: fc.record({
      name: fc.constantFrom('A', 'b-c', 'element', 'é.1'),
      value: fc.string(),
      children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('tree'), { maxLength: 3 })),
      short: fc.boolean(),
    }),
  }));
  const write = ({ name, value, children, short }: Tree): string => {
    const start = `<${name}${value && ` v="${value.replace(/[<&"]/g, (char) => `&#${char.charCodeAt(0)};`)}"`}`;
    return short && !children.length ? `${start}/>` : `${start}>${children.map(write).join('\n')}</${name}>`;
  };
  const expected = ({ name, value, children }: Tree): string =>
    name + (value && `(v=${value})`) + (children.length ? `[${children.map(expected).join(' ')}]` : '');
  checkProperty(fc.property(tree, (root) => void expect(read(write(root)).outline).toBe(expected(root))));
});
