import { read, refusal } from '../fixtures/read';

test('keys and list items have their line', () => {
  const yaml = 'Configuration:\n  Loggers:\n    Logger:\n      - name: a\n      - name: b\n        level: info\n';
  const json = '{"Configuration": {\n"Loggers": {\n"Logger": [\n{"name": "a"},\n{"name": "b",\n"level": "info"}]}}}';
  for (const { root } of [read(yaml, 'a.yaml'), read(json, 'a.json')]) {
    const [loggers] = root.children;
    const nodes = [loggers!, ...loggers!.children, loggers!.children[1]!.attributes[1]!];
    expect(nodes.map(({ position }) => position.line)).toEqual([2, 4, 5, 6]);
  }
});

test('the outer key may be left out, or stand beside $schema', () => {
  expect(read('{"Loggers": {}}', 'a.json').outline).toBe('Configuration[Loggers]');
  expect(read('{"$schema": "x", "configuration": {"Loggers": {}}}', 'a.json').outline).toBe('Configuration[Loggers]');
});

test('`type` names an element in a list or under a role, and is an attribute elsewhere', () => {
  const yaml = 'Configuration:\n  X: [{ type: A }]\n  layout: { type: B }\n  C: { type: d }';
  expect(read(yaml, 'a.yaml').outline).toBe('Configuration[A B C(type=d)]');
});

test('YAML anchors and merge keys are expanded', () => {
  const yaml = 'Configuration:\n  A: &a { x: 1, y: 2 }\n  B: *a\n  C: { <<: *a, y: 3 }';
  expect(read(yaml, 'a.yaml').outline).toBe('Configuration[A(x=1 y=2) B(x=1 y=2) C(x=1 y=3)]');
});

test('what Log4j misreads in silence gets a warning', () => {
  const { outline, problems } = read(
    'Configuration:\n  status: off\n  A: { x: 1 }\n  A: { level: off }\n  B:\n',
    'a.yaml',
  );
  expect(outline).toBe('Configuration(status=off B=null)[A]');
  expect(problems).toEqual([
    expect.stringContaining('WARN 4: "A" replaces the one of line 3'),
    expect.stringContaining('write "OFF" in quotes'),
    expect.stringContaining('WARN 5: "B" has no value'),
  ]);
});

test.each([
  ['a.json', '{"a": {\n"b": 1,\n}}', '2:7 JSON allows no comma before "}"'],
  ['a.json', '{"a": 1\n"b": 2}', '2:1 "," or "}" is expected here'],
  ['a.json', '{"a": "C:\\logs"}', '1:10 this is not an escape of JSON'],
  ['a.json', '{"a": "b\n}', '1:7 this string is not closed'],
  ['a.json', '[]', '1:1 the file must hold an object'],
  [
    'a.yaml',
    'A:\n  pattern: %m',
    '2:12 Plain value cannot start with directive indicator character %; put the value in quotes',
  ],
  ['a.yaml', 'A:\n\tb: c', '2:1 Tabs are not allowed'],
  ['a.yaml', 'A: &a\n  b: *a', '2:6 no anchor &a ends before this alias'],
  ['a.yaml', 'Configuration:\nLoggers: {}', '1:1 "Configuration" must hold an object'],
  ['a.yaml', '# nothing', '1:1 the file is empty'],
])('%s with %j is refused at %s', (file, content, expected) => {
  expect(refusal(content, file)).toContain(`${file}:${expected}`);
});
