import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { parseJsonSyntax, type JsonSyntax } from './json-syntax';

function valueOf(syntax: JsonSyntax): unknown {
  if (syntax.type === 'array') return syntax.items.map(valueOf);
  if (syntax.type === 'object')
    return Object.fromEntries(syntax.members.map(({ key, value }) => [key, valueOf(value)]));
  return syntax.type === 'string' ? syntax.text : JSON.parse(syntax.text);
}

function outcome(parse: () => unknown): string {
  try {
    return JSON.stringify(parse());
  } catch {
    return 'rejected';
  }
}

test('without comments, it accepts exactly what JSON.parse accepts, with the same result', () => {
  const noise = fc.constantFrom('', ...'{}[],:"\\-+01.eu \t\r\n\0\xa0');
  checkProperty(
    fc.property(fc.json({ maxDepth: 3 }), fc.nat(), noise, (json, position, character) => {
      const at = position % (json.length + 1);
      const text = (json.slice(0, at) + character + json.slice(at + 1)).replaceAll('/', '|');
      const parse = (): unknown => valueOf(parseJsonSyntax(text, { maxDepth: 100, toError: () => new Error() }));
      expect(outcome(parse)).toBe(outcome(() => JSON.parse(text)));
    }),
    2000,
  );
});
