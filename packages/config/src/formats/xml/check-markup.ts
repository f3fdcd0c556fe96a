import { Level } from '@decaflog/core';
import { isSecretName, type Report } from '@decaflog/core/status';
import { MAX_DEPTH, TOO_DEEP } from '../limits';
import type { SourceText } from '../source-text';
import { readDoctype } from './doctype';
import type { Entities } from './entities';
import { NAME, readStartTag, skipSpace, type StartTag } from './start-tag';

/** A character that XML does not allow. */
export const FILLER = '\uFFFF';

interface CheckedMarkup {
  /** The content with its DOCTYPE and processing instructions overwritten by FILLER, so that offsets remain valid. */
  readonly text: string;
  /** The start tags, keyed by offset. */
  readonly startTags: ReadonlyMap<number, StartTag>;
}

/**
 * Throws at the first position where the XML is not well-formed. This is needed because fast-xml-parser accepts almost
 * anything, even a truncated file, and its validator misses some errors and reports others on line 1.
 */
export function checkMarkup(source: SourceText, entities: Entities, report: Report): CheckedMarkup {
  const { text } = source;
  const startTags = new Map<number, StartTag>();
  const open: number[] = [];
  const first = skipSpace(source, 0);
  let [cleaned, cleanedTo] = ['', 0];

  const endOf = (start: number, opener: string, closer: string, what: string): number => {
    const end = text.indexOf(closer, start + opener.length);
    if (end < 0) throw source.errorAt(start, `this ${what} is never closed with ${closer}`);
    return end + closer.length;
  };
  const hide = (start: number, end: number): number => {
    cleaned += text.slice(cleanedTo, start) + FILLER.repeat(end - start);
    return (cleanedTo = end);
  };

  const readMarkup = (start: number): number => {
    if (text.startsWith('<!--', start)) return endOf(start, '<!--', '-->', 'comment');
    if (text.startsWith('<![CDATA[', start) && open.length) return endOf(start, '<![CDATA[', ']]>', 'CDATA section');
    if (text.startsWith('<!DOCTYPE', start) && !startTags.size)
      return hide(start, readDoctype(source, start, entities));
    if (text[start + 1] === '?') {
      if (source.match(/<\?xml\s/y, start) && start > first)
        report(Level.WARN, 'an XML declaration belongs at the start; this one is ignored', source.positionAt(start));
      return hide(start, endOf(start, '<?', '?>', 'declaration'));
    }
    if (text[start + 1] === '!')
      throw source.errorAt(start, '"<!" starts nothing that may stand here; a comment is <!-- … -->');
    const parent = startTags.get(open.at(-1) ?? -1);
    if (parent && isInSecretText(source, start, parent))
      throw source.errorAt(start, `the text of <${parent.name}> holds a "<"; write &lt; for it, or use CDATA`);
    if (text[start + 1] === '/') return readEndTag(source, start, open.pop(), startTags);

    const tag = readStartTag(source, start);
    if (!open.length && startTags.size)
      throw source.errorAt(start, `<${tag.name}> stands after the end of the root element`);
    if (open.length >= MAX_DEPTH) throw source.errorAt(start, TOO_DEEP);
    startTags.set(start, tag);
    if (!tag.selfClosing) open.push(start);
    return tag.end;
  };

  for (let offset = 0; offset < text.length;) {
    const next = open.length ? text.indexOf('<', offset) : skipSpace(source, offset);
    if (next < 0 || next === text.length) break;
    if (text[next] !== '<') {
      const side = startTags.size ? 'after' : 'before';
      throw source.errorAt(next, `text that starts with ${source.describe(next)} stands ${side} the root element`);
    }
    offset = readMarkup(next);
  }
  const unclosed = open.pop();
  if (unclosed !== undefined)
    throw source.errorAt(unclosed, `the file ends before <${startTags.get(unclosed)!.name}> is closed`);
  if (!startTags.size) throw source.errorAt(0, 'the file has no element; it needs <Configuration>');
  return { text: cleaned + text.slice(cleanedTo), startTags };
}

/** Whether the `<` at `start` is part of a password, whose rest a message would repeat as an element's name. */
function isInSecretText(source: SourceText, start: number, parent: StartTag): boolean {
  // The name is tested last: its regular expression is slow to compile, and a well-formed file never gets that far.
  if (looksLikeTag(source, start)) return false;
  if (!isSecretName(parent.name) && !/^(property|value)$/i.test(parent.name)) return false;
  return source.text[start + 1] === '/' || source.mayBeSecret(start);
}

/** An end tag counts, and so does a start tag that has attributes or that is closed somewhere. */
function looksLikeTag(source: SourceText, start: number): boolean {
  const [, slash, name, rest] = source.match(/<(\/?)([^\s<>/]*)(\s+[^\s<>=]+\s*=\s*["']|\s*\/>)?/y, start)!;
  if (slash) return source.match(/<\/[^\s<>]*\s*>/y, start) !== null;
  return name === '' || rest !== undefined || source.text.includes(`</${name}`, start);
}

function readEndTag(
  source: SourceText,
  start: number,
  opened: number | undefined,
  tags: Map<number, StartTag>,
): number {
  const name = source.match(NAME, start + 2)?.[0] ?? '';
  const end = skipSpace(source, start + 2 + name.length);
  if (source.text[end] !== '>') throw source.errorAt(end, `</${name} needs ">" here, not ${source.describe(end)}`);
  if (opened === undefined) throw source.errorAt(start, `</${name}> closes nothing`);
  const expected = tags.get(opened)!.name;
  if (name === expected) return end + 1;
  const fix =
    name.toLowerCase() === expected.toLowerCase()
      ? 'both tags need the same letter case'
      : `close it with </${expected}> or "/>"`;
  throw source.errorAt(
    start,
    `</${name}> does not match <${expected}> of line ${source.positionAt(opened).line}; ${fix}`,
  );
}
