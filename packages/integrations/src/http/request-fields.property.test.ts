import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { pathOf } from '@decaflog/core/pure';
import { requestIdFrom } from './request-fields';

test('a path never holds a query', () =>
  checkProperty(
    fc.property(fc.string({ unit: 'binary' }), fc.string(), (path, query) => {
      expect(pathOf(`${path}?${query}`)).toBe(pathOf(path));
    }),
  ));

test('an id is always short and printable', () =>
  checkProperty(
    fc.property(fc.oneof(fc.string({ maxLength: 200 }), fc.anything()), (header) => {
      expect(requestIdFrom(header)).toMatch(/^[^\s"'\\/${}%]{1,128}$/);
    }),
  ));
