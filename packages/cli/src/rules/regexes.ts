import type { Position } from '@decaflog/core/plugins';
import { compileJavaRegex } from '@decaflog/decaflog/tooling';
import { written } from '../inspect/element';
import type { Model } from '../inspect/inspect';
import { slownessOf, type Slowness } from './backtracking';
import type { Warn } from './finding';
import { convertersOf, patternsOf } from './find-patterns';

const CAUSES: Readonly<Record<Slowness['cause'], string>> = {
  reference:
    'with a back-reference the same text is read again and again; ' +
    'write out the texts that the group can hold, as in (a|b), or limit the repetitions, as in {1,100}',
  size: 'its counts are so large that the same text is read again and again; lower them, or write * or +',
  atomic:
    'its atomic group or possessive quantifier reads the same text from each start; ' +
    'write an ordinary one, which takes linear time',
  look: 'a look-around that has a group in it reads the same text from each start; write (?:…) for that group',
};

export function checkRegexes(model: Model, warn: Warn): void {
  const checkSpeed = (source: string, whole: boolean, position: Position): void => {
    const regex = tryCompile(source, whole);
    const slowness = regex && slownessOf(regex);
    if (!slowness) return;
    const message = `The regex ${source} can take ${slowness.time} time on a long message, since ${CAUSES[slowness.cause]}`;
    warn('regex-backtracking', position, message);
  };

  for (const element of model.elements) {
    const use = element.plugin.traits?.regex;
    const { attributes } = element.plugin;
    const attribute =
      use && written(element, Object.keys(attributes).find((key) => attributes[key]!.spec.type === 'regex') ?? 'regex');
    if (!attribute) continue;
    const source = model.resolve(attribute.value);
    checkSpeed(source, use !== 'search', attribute.position);
    const search = use === 'whole' && asSearch(source);
    if (!search) continue;
    const message = `The regex ${source} must match the whole message, not a part; to search, write ${search}, and if the whole is meant, say so with ^…$`;
    warn('regex-not-a-search', attribute.position, message);
  }
  for (const { text, position } of patternsOf(model))
    for (const { name, options } of convertersOf(text))
      if (name === 'replace' && options[1]) checkSpeed(options[1], false, position);
}

function tryCompile(source: string, whole: boolean): RegExp | undefined {
  try {
    return compileJavaRegex(source, { whole });
  } catch {
    // The loader reports an invalid regex.
    return undefined;
  }
}

/** If `source` looks as if it was meant to match a substring, returns a regex that really does so. */
function asSearch(source: string): string | undefined {
  const [, flags = '', body = ''] = /^(?:\(\?([a-z]+)\))?(.*)$/is.exec(source)!;
  const shape = body.replace(/\\.|\[(?:\\.|[^\\\]])*\]/gs, (piece) =>
    /^\\[Azz]$/i.test(piece) ? (piece[1] === 'A' ? '^' : '$') : 'x',
  );
  const hasChoice = shape.replace(/\(.*\)/s, '').includes('|');
  const write = (text: string): string => `(?${flags.replace('s', '')}s)${text}`;
  const group = (text: string): string => (hasChoice ? `(${text})` : text);
  // `.*a|b.*` consists of the alternatives `.*a` and `b.*`, and neither matches in the middle of a message.
  if (hasChoice && /^\.\*[^*+]+\.\*$/.test(shape)) return write(`.*(${body.slice(2, -2)}).*`);
  // A regex with a quantifier or both anchors was probably written to describe the whole message.
  if (body === '' || /[*+{]/.test(shape) || (shape.includes('^') && shape.includes('$'))) return undefined;
  const [open, close] = [shape.startsWith('^') && !hasChoice, shape.endsWith('$') && !hasChoice];
  return write(`${open ? '' : '.*'}${group(body)}${close ? '' : '.*'}`);
}
