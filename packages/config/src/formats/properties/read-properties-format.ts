import { Level } from '@decaflog/core';
import { LocatedError, type Report } from '@decaflog/core/status';
import { sameName, type ConfigAttribute, type ConfigNode, type Position } from '@decaflog/core/plugins';
import { trimAscii, type SourceText } from '../source-text';
import { keysBelow, readKeyTree, type Key } from './key-tree';

const SECTIONS = ['property', 'script', 'customLevel', 'filter', 'appender', 'logger', 'rootLogger'];
const LISTS = ['filters', 'appenders', 'loggers', 'appenderRefs'];

const element = (
  name: string,
  position: Position,
  attributes: ConfigAttribute[],
  children: ConfigNode[] = [],
): ConfigNode => ({
  name,
  attributes,
  children,
  text: undefined,
  position,
});

/** The format keeps trailing spaces. They may be intended in a pattern, but in these attributes they are trimmed. */
const NAMING = /^(name|ref|fileName|filePattern)$/i;

const attribute = (name: string, { value = '', position }: Key): ConfigAttribute => ({
  name,
  value: NAMING.test(name) ? trimAscii(value) : value,
  position,
});

/** Turns Log4j's properties format into elements. */
export function readPropertiesFormat(source: SourceText, report: Report): ConfigNode {
  const root = readKeyTree(source, report);
  if (root.below.size === 0) throw source.errorAt(0, 'the file has no property');
  const legacy = root.below.get('log4j');
  if (legacy && !SECTIONS.some((word) => root.below.has(word)))
    throw new LocatedError(
      'keys that start with "log4j." are the format of Log4j 1; convert the file to Log4j 2',
      legacy.position,
    );

  const below = (word: string): Key[] => keysBelow(root.below.get(word));
  const section = (name: string, children: ConfigNode[]): ConfigNode[] =>
    children.length ? [element(name, children[0]!.position, [], children)] : [];
  const pair = (name: string, valueName: string) => (key: Key) =>
    element(name, key.position, [attribute('name', { ...key, value: key.word }), attribute(valueName, key)]);
  const components = (keys: Key[]): ConfigNode[] => keys.flatMap((key) => component(key, report));

  const filters = components(listed(root, 'filter', report));
  const rootLogger = root.below.get('rootLogger');
  const loggers = [
    ...listed(root, 'logger', report).flatMap((key) => component(key, report, 'Logger')),
    ...(rootLogger ? component(rootLogger, report, 'Root') : []),
  ];
  const others = keysBelow(root).filter(({ word }) => !SECTIONS.includes(word) && !LISTS.includes(word));
  return element(
    'Configuration',
    root.position,
    others.filter(({ value }) => value !== undefined).map((key) => attribute(key.word, key)),
    [
      ...section('Properties', below('property').map(pair('Property', 'value'))),
      ...section('Scripts', components(below('script'))),
      ...section('CustomLevels', below('customLevel').map(pair('CustomLevel', 'intLevel'))),
      ...(filters.length > 1 ? section('Filters', filters) : filters),
      ...section('Appenders', components(listed(root, 'appender', report))),
      ...section('Loggers', loggers),
      ...components(others.filter((key) => key.below.size > 0)),
    ],
  );
}

/** With `appenders = a, b`, only the listed appenders are used, in that order. Loggers and filters work alike. */
function listed(root: Key, word: string, report: Report): Key[] {
  const all = root.below.get(word)?.below ?? new Map<string, Key>();
  const list = root.below.get(`${word}s`);
  if (list?.value === undefined) return [...all.values()];
  const ids = new Set(list.value.split(',').map(trimAscii).filter(Boolean));
  for (const [id, { path, position }] of all)
    if (!ids.has(id)) report(Level.INFO, `${path} is ignored, since "${word}s" does not list it`, position);
  return [...ids].flatMap((id) => {
    if (!all.has(id) && id !== 'root')
      report(Level.ERROR, `"${word}s" lists "${id}", but no key starts with ${word}.${id}`, list.position);
    return all.get(id) ?? [];
  });
}

/** `filter.ID.type` and `appenderRef.ID.ref` have an arbitrary ID in the middle. Log4j ignores keys without one. */
function members(group: Key, report: Report): Key[] {
  for (const { path, word, position } of keysBelow(group).filter(({ below }) => below.size === 0))
    report(
      Level.WARN,
      `${path} is ignored; it needs a word of your choice, as in ${group.path}.main.${word}`,
      position,
    );
  return keysBelow(group).filter(({ below }) => below.size > 0);
}

/** The element that the keys below `key` describe. Its name is the value of `type`, or else `implied`. */
function component(key: Key, report: Report, implied?: 'Logger' | 'Root' | 'AppenderRef'): ConfigNode[] {
  const type = key.below.get('type');
  const name = trimAscii(type?.value ?? '') || implied;
  if (!name) {
    report(Level.ERROR, `${key.path} is left out, since ${key.path}.type is missing`, key.position);
    return [];
  }
  const isLogger = implied === 'Logger' || implied === 'Root';
  const attributes = isLogger && key.value !== undefined ? [attribute('levelAndRefs', key)] : [];
  const children: ConfigNode[] = [];
  const leftOut: Pick<ConfigNode, 'name' | 'position'>[] = [];
  let text: Key | undefined;
  for (const child of keysBelow(key)) {
    if (child === type) continue;
    if (child.losesBackslash && sameName(name, 'Mask') && sameName(child.word, 'regex')) {
      report(Level.ERROR, `${child.path} loses its backslashes in this format; write each as \\\\`, child.position);
      leftOut.push({ name: child.word, position: child.position });
    }
    if (child.word === 'text' && sameName(name, 'Script')) text = child;
    else if (child.value !== undefined && !isVoid(child, implied)) attributes.push(attribute(child.word, child));
    if (child.below.size === 0) continue;

    if (child.word === 'appenderRef' && isLogger)
      children.push(...members(child, report).flatMap((member) => component(member, report, 'AppenderRef')));
    else if (child.word === 'filter' && (implied || /^appender\.[^.]*$/.test(key.path)))
      children.push(...members(child, report).flatMap((member) => component(member, report)));
    else if (implied)
      report(Level.WARN, `${child.path} is ignored: this format has no such keys there`, child.position);
    else {
      const built = component(child, report);
      if (built.length === 0) leftOut.push({ name: child.word, position: child.position });
      children.push(...built);
    }
  }
  const node = {
    ...element(name, (type ?? key).position, attributes, children),
    ...(leftOut.length > 0 && { leftOut }),
  };
  return [text ? { ...node, text: trimAscii(text.value ?? '') || undefined, textPosition: text.position } : node];
}

/** Log4j no longer reads `appenderRefs`, and treats an empty level or additivity as not set. */
const isVoid = ({ word, value = '' }: Key, implied: string | undefined): boolean =>
  implied !== undefined &&
  (LISTS.includes(word) || (trimAscii(value) === '' && (word === 'level' || word === 'additivity')));
