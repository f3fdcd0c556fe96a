const literal = (character: string): string => character.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&');
const classMember = (character: string): string => character.replace(/[\\^[\]-]/, '\\$&');

/** Translates the inside of `[…]`, where a backslash and `^` are ordinary characters and `!` negates. */
function characterClass(inside: string[], separator: string): string {
  const shown = `[${inside.join('')}]`;
  const negated = inside[0] === '!';
  const members = negated ? inside.slice(1) : inside;
  if (members.length === 0) throw new Error(`${shown} holds no character`);
  for (const forbidden of ['/', separator])
    if (members.includes(forbidden)) throw new Error(`${shown} cannot match "${forbidden}"`);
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
  return `(?!${literal(separator)})[${negated ? '^' : ''}${source}]`;
}

/**
 * Compiles a glob in Java's dialect, for whole paths as the system writes them. `*`, `?` and `[a-z]` stay within a
 * name, `**` does not, `{a,b}` is a choice, and a leading dot is nothing special. Throws if it is malformed.
 *
 * On Windows letter case is ignored, and both `/` and `\\` stand for the separator. A single backslash escapes the next
 * character there too.
 */
export function compileGlob(glob: string, { windows = process.platform === 'win32' } = {}): RegExp {
  const separator = windows ? '\\' : '/';
  const inName = `[^${classMember(separator)}]`;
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
      source += index > start ? '.*' : `${inName}*`;
    } else if (character === '?') {
      source += inName;
    } else if (character === '/') {
      source += literal(separator);
    } else if (character === '[') {
      const end = characters.indexOf(']', index);
      if (end < 0) throw new Error('a "[" has no "]"');
      source += characterClass(characters.slice(index + 1, end), separator);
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
  return new RegExp(`^${source}$`, windows ? 'iu' : 'u');
}
