import type { ConfigNode } from '@decaflog/core/plugins';
import { readDocument, registry } from '@decaflog/decaflog/tooling';
import { runNode } from '@decaflog/test-support/child';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';
import { xmlOf } from '../fixtures/findings';
import { flatten } from '../inspect/element';
import { generateSchema } from './generate-schema';

const parse = (content: string): ConfigNode => readDocument({ file: 'any.xml', content }, () => undefined).root;
const get = (node: ConfigNode, name: string): string | undefined =>
  node.attributes.find((each) => each.name === name)?.value;
const is = (kind: string) => (node: ConfigNode) => node.name.replace('xs:', '') === kind;
const below = (node: ConfigNode, kind: string): ConfigNode[] => flatten(node).filter(is(kind));

const text = generateSchema(registry.all());
const schema = parse(text);
const declared = (kind: string, name: string | undefined) =>
  schema.children.filter(is(kind)).find((each) => get(each, 'name') === name);

/** Validates as far as this schema's few constructs need. */
function faultsOf(node: ConfigNode): string[] {
  const type = declared('complexType', get(declared('element', node.name)!, 'type'))!;
  const allowed = below(type, 'group').flatMap((group) =>
    below(declared('group', get(group, 'ref'))!, 'element').map((each) => get(each, 'ref')),
  );
  const takesAny = below(type, 'any').some((each) => get(each, 'processContents') === 'lax');
  const attributes = below(type, 'attribute');
  const wrong = node.attributes.filter(({ name, value }) => {
    const attribute = attributes.find((each) => get(each, 'name') === name);
    const [pattern] = attribute ? below(declared('simpleType', get(attribute, 'type')) ?? attribute, 'pattern') : [];
    return !attribute || (pattern && !new RegExp(`^(${get(pattern, 'value')})$`).test(value));
  });
  const missing = attributes.filter(
    (each) => get(each, 'use') === 'required' && get(node, get(each, 'name')!) === undefined,
  );
  return [
    ...wrong.map(({ name }) => name),
    ...missing.map((each) => get(each, 'name')!),
    ...node.children.flatMap((child) => (takesAny || allowed.includes(child.name) ? faultsOf(child) : child.name)),
  ];
}

test('the package ships it', async () => {
  const { stdout } = await runNode(scratch(), ['-p', `require.resolve('decaflog/log4j2.xsd')`]);
  expect(fs.readFileSync(stdout.trim(), 'utf8')).toContain('<xs:element name="RollingFile" type="RollingFileType">');
});

test('every reference in it leads somewhere', () => {
  const dangling = flatten(schema).filter((node) => {
    const [ref, type = 'xs:none'] = [get(node, 'ref'), get(node, 'type')];
    if (ref) return !declared(node.name.replace('xs:', ''), ref);
    return !type.startsWith('xs:') && !declared(is('element')(node) ? 'complexType' : 'simpleType', type);
  });
  expect(dangling).toEqual([]);
});

test('no name is declared twice where a validator needs one meaning', () => {
  for (const type of below(schema, 'complexType')) {
    const groups = below(type, 'group').map((group) => declared('group', get(group, 'ref'))!);
    const children = [type, ...groups]
      .flatMap((each) => below(each, 'element'))
      .map((each) => get(each, 'ref') ?? get(each, 'name'));
    for (const names of [children, below(type, 'attribute').map((each) => get(each, 'name'))])
      expect(names).toEqual([...new Set(names)]);
  }
});

test.each(fs.readdirSync(path.join(ROOT, 'configs')).filter((name) => name.endsWith('.xml')))('%s is valid', (name) => {
  expect(faultsOf(parse(fs.readFileSync(path.join(ROOT, 'configs', name), 'utf8')))).toEqual([]);
});

test('mistakes are not, while lookups and any letter case in values are', () => {
  const top =
    '<StringMatchFilter onMatch="ALLOW" onMismatch="deny"/><BurstFilter rate="${r}" maxBurst="many" levle="WARN"/><Console/>';
  expect(faultsOf(parse(xmlOf({ top, level: 'infoo' })))).toEqual([
    'onMatch',
    'text',
    'maxBurst',
    'levle',
    'Console',
    'level',
  ]);
});
