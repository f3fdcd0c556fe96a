import { flattened } from './flattened';

/** Up to this length, a loop is faster than starting a regular expression. */
const SHORT = 16;

/** Returns a fast equivalent of `characters.test`, for a regular expression that is one character class. */
export function containsAny(characters: RegExp): (text: string) => boolean {
  const asciiMatches = new Uint8Array(128).map((_, code) => Number(characters.test(String.fromCharCode(code))));
  return (text) => {
    if (text.length > SHORT) return characters.test(flattened(text));
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 128) return characters.test(text);
      if (asciiMatches[code] !== 0) return true;
    }
    return false;
  };
}
