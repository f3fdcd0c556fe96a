const literal = (character: string): string => character.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&');
const classMember = (character: string): string => character.replace(/[\\^[\]-]/, '\\$&');

/** Translates the inside of `[…]`, where a backslash and `^` are ordinary characters and `!` negates. */
function characterClass(inside: string[]): string {
  const shown = `[${inside.join('')}]`;
  const negated = inside[0] === '!';
  const members = negated ? inside.slice(1) : inside;
  if (members.length === 0) throw new Error(`${shown} holds no character`);
  if (members.includes('/')) throw new Error(`${shown} cannot match "/"`);
  let source = '';
  let rangeStart: string | undefined;
  for (let index = 0; index < members.length; index++) {
    const character = members[index]!;
    if (character !== '-' || index === 0 || index === members.length - 1) {
      source += classMember(character);
      rangeStart = character;
      continue;
    }
    const rangeEnd = members[++index]!;
    if (rangeStart === undefined || rangeEnd.codePointAt(0)! < rangeStart.codePointAt(0)!) {
      throw new Error(`${shown} holds a range that has no start or runs backwards`);
    }
    source += `-${classMember(rangeEnd)}`;
    rangeStart = undefined;
  }
  return `(?!/)[${negated ? '^' : ''}${source}]`;
}

/**
 * Compiles a glob in Java's dialect, for whole paths with `/` between their names. `*`, `?` and `[a-z]` stay within a
 * name, `**` does not, `{a,b}` is a choice, and a leading dot is nothing special. Throws if it is malformed.
 */
export function compileGlob(glob: string, { ignoreCase = process.platform === 'win32' } = {}): RegExp {
  const characters = [...glob];
  let source = '';
  let inChoice = false;
  for (let index = 0; index < characters.length; index++) {
    const character = characters[index]!;
    if (character === '\\') {
      if (++index === characters.length) throw new Error('it ends in a backslash that escapes nothing');
      source += literal(characters[index]!);
    } else if (character === '*') {
      const start = index;
      while (characters[index + 1] === '*') index++;
      source += index > start ? '.*' : '[^/]*';
    } else if (character === '?') {
      source += '[^/]';
    } else if (character === '[') {
      const end = characters.indexOf(']', index);
      if (end < 0) throw new Error('a "[" has no "]"');
      source += characterClass(characters.slice(index + 1, end));
      index = end;
    } else if (character === '{') {
      if (inChoice) throw new Error('one {…} cannot stand inside another');
      inChoice = true;
      source += '(?:';
    } else if (inChoice && (character === ',' || character === '}')) {
      inChoice = character === ',';
      source += inChoice ? '|' : ')';
    } else {
      source += literal(character);
    }
  }
  if (inChoice) throw new Error('a "{" has no "}"');
  return new RegExp(`^${source}$`, ignoreCase ? 'iu' : 'u');
}
