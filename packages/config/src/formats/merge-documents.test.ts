import { outline, read } from './fixtures/read';
import { mergeDocuments } from './merge-documents';

const kindOf = (name: string): string | undefined =>
  /Filters?$/.test(name) ? 'filter' : /Arbiter$/.test(name) ? 'arbiter' : undefined;
const merge = (...files: string[]): string =>
  outline(
    mergeDocuments(
      files.map((xml) => read(xml).root),
      kindOf,
    ),
  );

test('the more verbose status and the shorter interval win; otherwise the later file does', () => {
  expect(
    merge('<C status="info" monitorInterval="5" name="a"/>', '<C status="warn" monitorInterval="9" name="b"/>'),
  ).toBe('C(status=info monitorInterval=5 name=b)');
  expect(merge('<C status="warn" monitorInterval="0"/>', '<C status="debug" monitorInterval="9" dest="out"/>')).toBe(
    'C(status=debug monitorInterval=9 dest=out)',
  );
});

test('filters add up with all their children, also on a logger', () => {
  const file = (name: string): string =>
    `<C><Loggers><Root><${name}Filter><Pair/></${name}Filter></Root></Loggers></C>`;
  expect(merge(file('A'), file('B'), file('C'))).toBe(
    'C[Loggers[Root[Filters[AFilter[Pair] BFilter[Pair] CFilter[Pair]]]]]',
  );
});

test('a setting is replaced whether it is an attribute or an element', () => {
  const first = '<C><Loggers><Logger name="a"><level>warn</level></Logger></Loggers></C>';
  const second = '<C><Loggers><Logger level="debug"><name>a</name></Logger></Loggers></C>';
  expect(merge(first, second)).toBe('C[Loggers[Logger(level=debug)[name"a"]]]');
});

test('arbiters keep their own conditions', () => {
  const file = (name: string): string => `<C><XArbiter on="${name}"/><Loggers><XArbiter on="${name}"/></Loggers></C>`;
  expect(merge(file('a'), file('b'))).toBe('C[XArbiter(on=a) Loggers[XArbiter(on=a) XArbiter(on=b)] XArbiter(on=b)]');
});
