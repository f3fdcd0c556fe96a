import type { ErrorCode, YAMLError } from 'yaml';

const IN_QUOTES = 'put the value in quotes';

/** The library's own messages repeat what stands in the file, which may be a password. */
const CAUSES: Partial<Record<ErrorCode, string>> = {
  ALIAS_PROPS: `an alias can have no anchor and no tag; ${IN_QUOTES}`,
  BAD_ALIAS: `an alias or an anchor has no name; ${IN_QUOTES} if it starts with "*" or "&"`,
  BAD_DIRECTIVE: 'a line that starts with "%" is not a directive of YAML',
  BAD_DQ_ESCAPE: 'this is not an escape of YAML; write \\\\ for a backslash, or use single quotes',
  BAD_INDENT: 'the indentation does not fit the lines around it, or a bracket is not closed',
  BLOCK_AS_IMPLICIT_KEY: `a key stands inside another key's value; check the indentation, or ${IN_QUOTES} if it has ": "`,
  BLOCK_IN_FLOW: 'inside brackets, a nested list or map needs brackets too',
  DUPLICATE_KEY: 'this key stands twice in its map',
  KEY_OVER_1024_CHARS: 'a key is longer than 1024 characters',
  MISSING_CHAR: 'a closing quote or bracket, a colon, a comma or a space is missing',
  MULTILINE_IMPLICIT_KEY: 'a key runs over several lines; a colon or the space after it may be missing',
  TAG_RESOLVE_FAILED: `this is not a tag of YAML; ${IN_QUOTES} if it starts with "!"`,
};

/** What is wrong, in words that quote nothing of the file. */
export function describeYamlError({ code, message }: YAMLError): string {
  // These two messages are safe to repeat, because they quote at most one YAML indicator character.
  const [words] =
    /^Plain value cannot start with [a-z ]+ \W(?!\S)|^Tabs are not allowed as indentation/.exec(message) ?? [];
  if (code === 'BAD_SCALAR_START') return `${words ?? 'a value cannot start with this character'}; ${IN_QUOTES}`;
  return words ?? CAUSES[code] ?? `YAML allows no such text here; check the indentation, or ${IN_QUOTES}`;
}
