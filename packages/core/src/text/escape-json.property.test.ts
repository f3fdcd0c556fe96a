import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { escapeJson } from './escape-json';

const ESCAPES: Record<string, string> = {
  '"': '\\"',
  '\\': '\\\\',
  '\n': '\\n',
  '\t': '\\t',
  '\x1b': '\\u001B',
  '\ud800': '\ud800',
  '\x7f': '\x7f',
  '\u2028': '\u2028',
  u: 'u',
  é: 'é',
  '😀': '😀',
};

test('each character gets its own escape, whatever else is in the string', () => {
  const characters = fc.array(fc.constantFrom(...Object.keys(ESCAPES)), { maxLength: 30 });
  checkProperty(
    fc.property(characters, (all) => escapeJson(all.join('')) === all.map((each) => ESCAPES[each]).join('')),
    2000,
  );
});
