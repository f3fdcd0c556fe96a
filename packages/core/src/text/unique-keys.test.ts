import { checkProperty } from '@decaflog/test-support/property';
import { MapMessage, ThreadContext } from 'decaflog';
import fc from 'fast-check';
import { parse } from 'yaml';
import { withLayout } from '../layouts/fixtures/layout-setup';

/** Unlike JSON.parse, a YAML parser refuses a key that comes twice. */
const strictly = (json: string) => (JSON.parse(json), parse(json, { uniqueKeys: true }));

const template = (members: object, attributes = '') =>
  `<JsonTemplateLayout ${attributes} eventTemplate='${JSON.stringify(members)}'/>`;
const FLAT = { context: { $resolver: 'mdc', flatten: true }, map: { $resolver: 'map', flatten: true } };
const PAIRS =
  '<KeyValuePair key="message" value="a"/><KeyValuePair key="logger" value="b"/><KeyValuePair key="id" value="c"/><KeyValuePair key="id" value="d"/>';

// prettier-ignore
const KEYS = [
  'message', 'message_', 'log.level', '@timestamp', 'tags', 'log', 'error.type', 'error.code', 'type', 'code',
  'stack_trace', 'thread', 'logger', 'logger_', 'id', 'a:id', 'b:id', 'service.name',
];

test.each([
  '<JsonTemplateLayout/>',
  '<JsonTemplateLayout eventTemplateUri="classpath:GelfLayout.json"/>',
  template({ ...FLAT, message: { $resolver: 'message', stringified: true }, tags: { $resolver: 'ndc' } }),
  template({ nested: { $resolver: 'mdc', pattern: '(?:\\w:)?(.*)', replacement: '$1' }, ...FLAT }),
  template(FLAT, 'maxStringLength="7"'),
  `<EcsLayout serviceName="shop" includeOrigin="true">${PAIRS}</EcsLayout>`,
  `<GelfLayout>${PAIRS}</GelfLayout>`,
  `<JsonLayout properties="true" compact="true">${PAIRS}</JsonLayout>`,
])('%s writes no key twice, and every value', (layout) => {
  const { log, take } = withLayout(layout);
  const entries = (mark: string) => fc.subarray(KEYS).map((keys) => keys.map((key, at) => [key, `<${mark}${at}>`]));
  checkProperty(
    fc.property(entries('c'), entries('m'), fc.option(entries('e')), fc.boolean(), (context, map, error, stacked) => {
      const thrown = error ? [Object.assign(new Error('boom'), Object.fromEntries(error))] : [];
      ThreadContext.run(Object.fromEntries(context), () => {
        if (stacked) ThreadContext.push('top');
        log.info(map.length > 0 ? new MapMessage(Object.fromEntries(map)) : 'text', ...thrown);
      });
      const [record] = take();
      strictly(record!);
      for (const [, value] of layout.includes('maxString') ? context : [...context, ...map])
        expect(record).toContain(value);
    }),
    60,
  );
});

test.each(['<JsonTemplateLayout/>', '<EcsLayout/>'])("in %s the event's own field wins while it is there", (layout) => {
  const { log, take } = withLayout(layout);
  const fields = { message: 'theirs', message_: 'kept', tags: ['a'], 'error.code': 'theirs' };
  const child = log.child(fields);
  child.info('ours');
  ThreadContext.run({}, () => {
    ThreadContext.push('top');
    child.info('ours', Object.assign(new Error('boom'), { code: 'E1', type: 'parse' }));
  });
  const [plain, full] = take().map(strictly);
  expect(plain).toMatchObject({ ...fields, message: 'ours', message__: 'theirs' });
  expect(full).toMatchObject({ tags: ['top'], tags_: ['a'], 'error.code': 'E1', 'error.code_': 'theirs' });
  expect(full).toMatchObject({ 'error.type': 'Error', 'error.type_': 'parse' });
});

test('two keys of a Map with the same text both stay', () => {
  const { log, take } = withLayout('<JsonTemplateLayout/>');
  log.info('text', {
    map: new Map<unknown, string>([
      [1, 'number'],
      ['1', 'text'],
    ]),
  });
  expect(strictly(take()[0]!).map).toEqual({ 1: 'number', '1_': 'text' });
});
