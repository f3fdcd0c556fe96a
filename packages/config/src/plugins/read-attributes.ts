import { Level } from '@decaflog/core';
import { causeOf, didYouMean, hideCredentials, isSecretName, type Report } from '@decaflog/core/status';
import {
  sameName,
  type AttributeSpec,
  type ConfigAttribute,
  type ConfigNode,
  type Plugin,
} from '@decaflog/core/plugins';
import { MASK } from '@decaflog/core/pure';

/** Replaces the lookups in an attribute's value. */
export type Resolve = (value: string, attribute: string) => string;

const XML_OWN = /^(xmlns(:|$)|xml:|xsi:)/;

/**
 * These attributes are names, so surrounding spaces are a typo and are trimmed. Log4j keeps them and then fails to find
 * the name.
 */
const NAMING = new Set(
  'name ref primary errorRef key marker language fileName filePattern basePath glob path configLocation eventTemplateUri host url topic timezone'.split(
    ' ',
  ),
);

/** The name under which `plugin` declares the attribute that a file spells `name`. */
export function declaredName(plugin: Plugin, name: string): string | undefined {
  if (Object.hasOwn(plugin.attributes, name)) return name;
  return Object.keys(plugin.attributes).find(
    (key) => sameName(key, name) || plugin.attributes[key]!.spec.aliases?.some((alias) => sameName(alias, name)),
  );
}

/** Returns the element's attributes keyed by their declared names, and reports those that `plugin` does not declare. */
export function matchAttributes(plugin: Plugin, node: ConfigNode, report: Report): Map<string, ConfigAttribute> {
  const given = new Map<string, ConfigAttribute>();
  for (const attribute of node.attributes) {
    const key = declaredName(plugin, attribute.name);
    if (key !== undefined) given.set(key, attribute);
    else if (!XML_OWN.test(attribute.name)) {
      const fix = didYouMean(attribute.name, Object.keys(plugin.attributes));
      // Log4j silently ignores an unknown attribute on the root element, so that is only a warning.
      const level = plugin.kind === 'configuration' ? Level.WARN : Level.ERROR;
      report(level, `<${node.name}> has no attribute "${shownName(attribute, plugin)}"${fix}`, attribute.position);
    }
  }
  const content = Object.keys(plugin.attributes).find((key) => plugin.attributes[key]!.spec.content);
  if (content !== undefined && node.text) {
    if (given.get(content)?.value)
      report(Level.ERROR, `<${node.name}> has both a text and "${content}"; the text counts`, node.position);
    given.set(content, { name: content, value: node.text, position: node.textPosition ?? node.position });
  }
  return given;
}

/**
 * The attribute's name for a message. If the `=` or `:` is missing, a password ends up in the name and has to be
 * masked.
 */
function shownName({ name, value }: ConfigAttribute, { attributes }: Plugin): string {
  if (value !== '' && value !== 'null') return name;
  const secret = Object.keys(attributes).find(
    (key) => attributes[key]!.spec.secret && sameName(name.slice(0, key.length), key),
  );
  return secret === undefined ? name : secret + MASK;
}

/** The values for `create`, or undefined if a required one is missing. */
export function readAttributes(
  plugin: Plugin,
  node: ConfigNode,
  given: ReadonlyMap<string, ConfigAttribute>,
  resolve: Resolve,
  report: Report,
): Record<string, unknown> | undefined {
  const values: Record<string, unknown> = {};
  let complete = true;
  for (const key in plugin.attributes) {
    const { spec } = plugin.attributes[key]!;
    const attribute = given.get(key);
    const written = NAMING.has(key) ? attribute?.value.trim() : attribute?.value;
    const text = written === undefined || spec.verbatim ? written : resolve(written, key);
    const absent = text === undefined || (text === '' && spec.required);
    values[key] = (absent ? undefined : parse(spec, text, node, attribute!, report)) ?? spec.fallback;
    if (values[key] !== undefined || !spec.required) continue;
    complete = false;
    report(
      Level.ERROR,
      `<${node.name}> is left out: it needs ${absent ? 'the' : 'a valid'} attribute "${key}"`,
      node.position,
    );
  }
  return complete ? values : undefined;
}

function parse(
  spec: AttributeSpec<unknown>,
  text: string,
  node: ConfigNode,
  { name, position }: ConfigAttribute,
  report: Report,
): unknown {
  const subject = (): string =>
    `<${node.name}> ${name}${spec.secret || isSecretName(name) ? '' : `="${shownValue(text)}"`}`;
  if (spec.type === 'needless') report(Level.INFO, `${subject()}: ${spec.description}`, position);
  try {
    return spec.parse(text, (message) => report(Level.WARN, `${subject()}: ${message}`, position));
  } catch (thrown) {
    const shown = spec.fallback instanceof Level || typeof spec.fallback !== 'object';
    const outcome = spec.fallback !== undefined && shown ? `counts as ${String(spec.fallback)}` : 'is ignored';
    report(Level.WARN, `${subject()} ${outcome}: ${causeOf(thrown)}`, position);
    return undefined;
  }
}

/**
 * Credentials are hidden before the value is truncated, because a truncated URL no longer shows where its password
 * ends.
 */
function shownValue(text: string): string {
  const shown = hideCredentials(text, { isSetting: true });
  return shown.length > 80 ? `${shown.slice(0, 80)}…` : shown;
}
