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

/** The elements whose `regex` is searched for in an event's text. */
const SEARCHERS = ['Replace', 'Mask'];

export function checkRegexes(model: Model, warn: Warn): void {
  const checkSpeed = (source: string, whole: boolean, position: Position): void => {
    const regex = tryCompile(source, whole);
    const slowness = regex && slownessOf(regex);
    if (!slowness) return;
    const message = `The regex ${source} can take ${slowness.time} time on a long message, since ${CAUSES[slowness.cause]}`;
    warn('regex-backtracking', position, message);
  };

  for (const element of model.elements) {
    const isFilter = element.plugin.name === 'RegexFilter';
    const attribute = isFilter || SEARCHERS.includes(element.plugin.name) ? written(element, 'regex') : undefined;
    if (!attribute) continue;
    const source = model.resolve(attribute.value);
    checkSpeed(source, isFilter, attribute.position);
    const search = isFilter && asSearch(source);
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
    // Loading reports it.
    return undefined;
  }
}

/** If `source` looks like a search, the regex that does that search. */
function asSearch(source: string): string | undefined {
  const [, flags = '', body = ''] = /^(?:\(\?([a-z]+)\))?(.*)$/is.exec(source)!;
  const shape = body.replace(/\\.|\[(?:\\.|[^\\\]])*\]/gs, (piece) =>
    /^\\[Azz]$/i.test(piece) ? (piece[1] === 'A' ? '^' : '$') : 'x',
  );
  const hasChoice = shape.replace(/\(.*\)/s, '').includes('|');
  const write = (text: string): string => `(?${flags.replace('s', '')}s)${text}`;
  const group = (text: string): string => (hasChoice ? `(${text})` : text);
  // `.*a|b.*` is two halves, and neither is a search.
  if (hasChoice && /^\.\*[^*+]+\.\*$/.test(shape)) return write(`.*(${body.slice(2, -2)}).*`);
  // One that repeats something describes a message's form, and was written with the whole in mind.
  if (body === '' || /[*+{]/.test(shape) || (shape.includes('^') && shape.includes('$'))) return undefined;
  const [open, close] = [shape.startsWith('^') && !hasChoice, shape.endsWith('$') && !hasChoice];
  return write(`${open ? '' : '.*'}${group(body)}${close ? '' : '.*'}`);
}
