import { Level } from '@decaflog/core';
import { isSecretName, LocatedError, mayHoldSecret, type Report } from '@decaflog/core/status';
import { sameName, type ConfigAttribute, type ConfigNode, type Position } from '@decaflog/core/plugins';
import { MASK } from '@decaflog/core/pure';
import { MAX_DEPTH, TOO_DEEP } from '../limits';
import type { DataEntry, DataValue } from './data-value';
import { reportUnusualSpaces } from './unusual-spaces';

/** Generic keys such as "appender", whose `type` entry names the actual element. */
const ROLE = /^(appender|layout|filter|policy|strategy)s?$/i;

/** Turns JSON or YAML into elements: a scalar is an attribute, an object a child, and a list several children. */
export function dataToTree(document: DataValue, report: Report): ConfigNode {
  reportUnusualSpaces(document, report);
  if (document.type !== 'map' || document.entries.length === 0)
    throw new LocatedError('the file must hold an object with the key "Configuration"', document.position);

  const toNode = (
    name: string,
    position: Position,
    all: readonly DataEntry[],
    typed: boolean,
    depth: number,
  ): ConfigNode => {
    if (depth > MAX_DEPTH) throw new LocatedError(TOO_DEEP, position);
    const attributes: ConfigAttribute[] = [];
    const children: ConfigNode[] = [];
    const entries = [...lastOfEachKey(withoutSecretKeys(all, name), report)];
    const kept = new Set(entries.map((entry) => entry.position));
    const leftOut = all.flatMap(({ key, position }) => (kept.has(position) ? [] : { name: key, position }));
    for (const { key, position: place, value } of entries) {
      if (value.type === 'map') {
        children.push(toNode(key, place, value.entries, ROLE.test(key), depth + 1));
      } else if (value.type === 'list') {
        for (const item of value.items) {
          if (item.type === 'map')
            children.push({ ...toNode(key, item.position, item.entries, true, depth + 1), listKey: key });
          else {
            report(Level.ERROR, `an item of "${key}" is not an object, and is left out`, item.position);
            leftOut.push({ name: key, position: item.position });
          }
        }
      } else if (sameName(key, 'type') && value.text !== undefined && (typed || sameName(value.text, name))) {
        name = value.text.trim();
      } else {
        attributes.push(...toAttribute(key, value.text, place, report));
      }
    }
    return { name, attributes, children, text: undefined, position, ...(leftOut.length > 0 && { leftOut }) };
  };

  // The outer key may have any name, or be left out. Editors add a "$schema" beside it.
  const entries = document.entries.filter(({ key }) => key !== '$schema');
  const outer =
    entries.find(({ key }) => sameName(key, 'Configuration')) ?? (entries.length === 1 ? entries[0] : undefined);
  if (outer && sectionsAreBeside(outer, entries)) {
    const message = `"${outer.key}" is ignored, as in Log4j, because other sections stand beside it; move them inside it`;
    report(Level.WARN, message, outer.position);
    return toNode(
      'Configuration',
      document.position,
      entries.filter((entry) => entry !== outer),
      false,
      0,
    );
  }
  if (outer?.value.type === 'map' && !/^(appenders|loggers)$/i.test(outer.key)) {
    for (const { key, position } of entries.filter((entry) => entry !== outer))
      report(Level.WARN, `"${key}" stands outside "${outer.key}", and is ignored`, position);
    return toNode('Configuration', outer.position, outer.value.entries, false, 0);
  }
  if (outer && sameName(outer.key, 'Configuration'))
    throw new LocatedError(`"${outer.key}" must hold an object; check the indentation of what follows`, outer.position);
  return toNode('Configuration', document.position, entries, false, 0);
}

/**
 * In a YAML flow mapping, an unquoted password can be parsed as a key without a value: if it contains a comma or
 * braces, or if no space follows the colon. Messages quote keys, so such a key is masked.
 */
function withoutSecretKeys(entries: readonly DataEntry[], parent: string): DataEntry[] {
  return entries.map((entry, index) => {
    if (entry.value.type !== 'scalar' || entry.value.text !== undefined) return entry;
    const [, name, rest] = /^([^:=\s]*)(.*)$/s.exec(entry.key)!;
    if (rest && mayHoldSecret(name!)) return { ...entry, key: `${name}:${MASK}` };
    const before = entries
      .slice(Math.max(0, index - 8), index)
      .filter(({ position }) => position.line === entry.position.line);
    const lacksColon = entry.value.position.column <= entry.position.column;
    const keys = before.map(({ key }) => key);
    // An entry that has a colon, as in `{ name: a, value: ~ }`, is most likely a real key.
    const mayBeRest = lacksColon
      ? mayHoldSecret([parent, ...keys].join(' '))
      : keys.some((key) => isSecretName(key) || sameName(key, 'value'));
    return mayBeRest ? { ...entry, key: MASK } : entry;
  });
}

/**
 * Log4j unwraps "Configuration" only if it is the sole key. Otherwise the whole file is the configuration, which works
 * if a misplaced brace or missing indentation has left the sections beside that key. We follow Log4j, except where
 * that would discard a complete configuration in favour of an incomplete one.
 */
function sectionsAreBeside(outer: DataEntry, entries: readonly DataEntry[]): boolean {
  const countSections = (among: readonly DataEntry[]): number =>
    ['Appenders', 'Loggers'].filter((name) => among.some(({ key }) => sameName(key, name))).length;
  const beside = countSections(entries.filter((entry) => entry !== outer));
  if (beside !== 1) return beside === 2;
  return outer.value.type === 'map' && countSections(outer.value.entries) < 2;
}

function lastOfEachKey(entries: readonly DataEntry[], report: Report): Iterable<DataEntry> {
  const byKey = new Map<string, DataEntry>();
  for (const entry of entries) {
    const earlier = byKey.get(entry.key);
    if (earlier) {
      const message = `"${entry.key}" replaces the one of line ${earlier.position.line}; to have both, make it a list`;
      report(Level.WARN, message, entry.position);
    }
    byKey.set(entry.key, entry);
  }
  return byKey.values();
}

function toAttribute(name: string, value: string | undefined, position: Position, report: Report): ConfigAttribute[] {
  if (value === 'false' && sameName(name, 'status')) return [{ name, value: 'off', position }];
  if (value === 'false' && sameName(name, 'level')) {
    report(
      Level.WARN,
      `"${name}" is ignored, as in Log4j: YAML reads a bare OFF as false; write "OFF" in quotes`,
      position,
    );
    return [];
  }
  if (value === undefined)
    report(
      Level.WARN,
      `"${name}" has no value and counts as "null"; write "" for no text, or {} for an empty element`,
      position,
    );
  return [{ name, value: value ?? 'null', position }];
}
