import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { AWKWARD_VALUES } from '../layouts/fixtures/awkward-values';
import { escapeJson, truncatingEscape } from '../text/escape-json';
import { nearlyPlainData } from '../values/fixtures/nearly-plain-data';
import { createJsonWriter } from './json-writer';
import { toJsonNode } from './to-json-node';
import { writeJson } from './write-json';

describe.each([
  ['the usual escapes', escapeJson],
  ['truncated strings', truncatingEscape(3, '…')],
])('with %s, it writes the same as the conversion to nodes', (_, escape) => {
  const write = createJsonWriter(escape);
  const isSame = (value: unknown) => write(value) === writeJson(toJsonNode(value), escape);

  test('for generated values', () => checkProperty(fc.property(nearlyPlainData, isSame), 1500));

  test('for awkward and huge values', () => {
    const huge = [new Array(200_000).fill('a'), [new Array(99_997).fill(1), { a: 'b', c: 'd', e: 'f' }]];
    const values = [...Object.values(AWKWARD_VALUES).map((make) => make()), ...huge];
    expect(values.map(isSame)).not.toContain(false);
  });
});
