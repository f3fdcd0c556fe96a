import type { Position } from '@decaflog/core/plugins/config-node';
import { compileJavaRegex } from '@decaflog/decaflog/tooling';
import { written } from '../inspect/element';
import type { Model } from '../inspect/inspect';
import { backtracksBadly } from './backtracking';
import type { Warn } from './finding';
import { convertersOf, patternsOf } from './find-patterns';

export function checkRegexes(model: Model, warn: Warn): void {
  const checkSpeed = (source: string, whole: boolean, position: Position): void => {
    const regex = tryCompile(source, whole);
    if (!regex || !backtracksBadly(regex)) return;
    const message =
      `The regex ${source} can take exponential time on a message that nearly matches, since a repeated part can ` +
      'read the same text in several ways; remove the inner repetition or the overlap, or make it possessive, as in ++';
    warn('regex-backtracking', position, message);
  };

  for (const element of model.elements) {
    const isFilter = element.plugin.name === 'RegexFilter';
    const attribute = isFilter || element.plugin.name === 'Replace' ? written(element, 'regex') : undefined;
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
