// Java's character properties. Each value is the contents of a JavaScript character class, without the brackets.
type Table = Readonly<Record<string, string>>;

const POSIX: Table = {
  Lower: 'a-z',
  Upper: 'A-Z',
  Alpha: 'a-zA-Z',
  Digit: '0-9',
  Alnum: 'a-zA-Z0-9',
  Punct: '!-\\/:-@\\[-`\\{-~',
  Graph: '!-~',
  Print: ' -~',
  Blank: ' \\t',
  Cntrl: '\\x00-\\x1f\\x7f',
  XDigit: '0-9a-fA-F',
  Space: ' \\t-\\r',
};

const IGNORABLE = '\\x00-\\x08\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}';

const JAVA: Table = {
  ASCII: '\\x00-\\x7f',
  L1: '\\x00-\\xff',
  LD: '\\p{L}\\p{Nd}',
  all: '^',
  javaLowerCase: '\\p{Lowercase}',
  javaUpperCase: '\\p{Uppercase}',
  javaTitleCase: '\\p{Lt}',
  javaAlphabetic: '\\p{Alphabetic}',
  javaIdeographic: '\\p{Ideographic}',
  javaDigit: '\\p{Nd}',
  javaDefined: '\\P{Cn}',
  javaLetter: '\\p{L}',
  javaLetterOrDigit: '\\p{L}\\p{Nd}',
  javaJavaIdentifierStart: '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}',
  javaJavaIdentifierPart: `\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}${IGNORABLE}`,
  javaUnicodeIdentifierStart: '\\p{ID_Start}',
  javaUnicodeIdentifierPart: `\\p{ID_Continue}${IGNORABLE}`,
  javaIdentifierIgnorable: IGNORABLE,
  javaSpaceChar: '\\p{Z}',
  javaWhitespace: '\\t-\\r\\x1c- \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000',
  javaISOControl: '\\p{Cc}',
  javaMirrored: '\\p{Bidi_Mirrored}',
};

export const UNICODE_WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}';

/** The Unicode properties. The keys are in upper case, without underscores. */
const UNICODE: Table = {
  ALPHA: '\\p{Alphabetic}',
  ALPHABETIC: '\\p{Alphabetic}',
  ALNUM: '\\p{Alphabetic}\\p{Nd}',
  ASSIGNED: '\\P{Cn}',
  BLANK: '\\p{Zs}\\t',
  CNTRL: '\\p{Cc}',
  CONTROL: '\\p{Cc}',
  DIGIT: '\\p{Nd}',
  EMOJI: '\\p{Emoji}',
  EMOJICOMPONENT: '\\p{Emoji_Component}',
  EMOJIMODIFIER: '\\p{Emoji_Modifier}',
  EMOJIMODIFIERBASE: '\\p{Emoji_Modifier_Base}',
  EMOJIPRESENTATION: '\\p{Emoji_Presentation}',
  EXTENDEDPICTOGRAPHIC: '\\p{Extended_Pictographic}',
  GRAPH: '^\\p{Z}\\p{Cc}\\p{Cs}\\p{Cn}',
  HEXDIGIT: '\\p{Nd}\\p{Hex_Digit}',
  IDEOGRAPHIC: '\\p{Ideographic}',
  JOINCONTROL: '\\p{Join_Control}',
  LETTER: '\\p{L}',
  LOWER: '\\p{Lowercase}',
  LOWERCASE: '\\p{Lowercase}',
  NONCHARACTERCODEPOINT: '\\p{Noncharacter_Code_Point}',
  PRINT: '^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}',
  PUNCT: '\\p{P}',
  PUNCTUATION: '\\p{P}',
  SPACE: '\\p{White_Space}',
  TITLECASE: '\\p{Lt}',
  UPPER: '\\p{Uppercase}',
  UPPERCASE: '\\p{Uppercase}',
  WHITESPACE: '\\p{White_Space}',
  WORD: UNICODE_WORD,
  XDIGIT: '\\p{Nd}\\p{Hex_Digit}',
};

/** JavaScript does not support Unicode blocks, so this table lists those of the widely used scripts and symbols. */
const BLOCKS: Table = {
  BASICLATIN: '\\x00-\\x7f',
  LATIN1SUPPLEMENT: '\\x80-\\xff',
  LATINEXTENDEDA: '\\u0100-\\u017f',
  LATINEXTENDEDB: '\\u0180-\\u024f',
  COMBININGDIACRITICALMARKS: '\\u0300-\\u036f',
  GREEK: '\\u0370-\\u03ff',
  GREEKANDCOPTIC: '\\u0370-\\u03ff',
  CYRILLIC: '\\u0400-\\u04ff',
  ARMENIAN: '\\u0530-\\u058f',
  HEBREW: '\\u0590-\\u05ff',
  ARABIC: '\\u0600-\\u06ff',
  DEVANAGARI: '\\u0900-\\u097f',
  BENGALI: '\\u0980-\\u09ff',
  TAMIL: '\\u0b80-\\u0bff',
  THAI: '\\u0e00-\\u0e7f',
  GEORGIAN: '\\u10a0-\\u10ff',
  HANGULJAMO: '\\u1100-\\u11ff',
  LATINEXTENDEDADDITIONAL: '\\u1e00-\\u1eff',
  GENERALPUNCTUATION: '\\u2000-\\u206f',
  CURRENCYSYMBOLS: '\\u20a0-\\u20cf',
  ARROWS: '\\u2190-\\u21ff',
  MATHEMATICALOPERATORS: '\\u2200-\\u22ff',
  BOXDRAWING: '\\u2500-\\u257f',
  MISCELLANEOUSSYMBOLS: '\\u2600-\\u26ff',
  DINGBATS: '\\u2700-\\u27bf',
  CJKSYMBOLSANDPUNCTUATION: '\\u3000-\\u303f',
  HIRAGANA: '\\u3040-\\u309f',
  KATAKANA: '\\u30a0-\\u30ff',
  CJKUNIFIEDIDEOGRAPHSEXTENSIONA: '\\u3400-\\u4dbf',
  CJKUNIFIEDIDEOGRAPHS: '\\u4e00-\\u9fff',
  HANGULSYLLABLES: '\\uac00-\\ud7af',
  PRIVATEUSEAREA: '\\ue000-\\uf8ff',
  HALFWIDTHANDFULLWIDTHFORMS: '\\uff00-\\uffef',
  SPECIALS: '\\ufff0-\\uffff',
  MISCELLANEOUSSYMBOLSANDPICTOGRAPHS: '\\u{1f300}-\\u{1f5ff}',
  EMOTICONS: '\\u{1f600}-\\u{1f64f}',
};

const find = (table: Table, name: string): string | undefined => (Object.hasOwn(table, name) ? table[name] : undefined);
const loose = (name: string): string => name.toUpperCase().replace(/[ _-]/g, '');

function native(property: string): string | undefined {
  try {
    return /^[\w=]+$/.test(property) ? new RegExp(`\\p{${property}}`, 'u').source : undefined;
  } catch {
    return undefined;
  }
}

const script = (name: string): string | undefined =>
  native(`sc=${name.toLowerCase().replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase())}`);

const plain = (name: string): string | undefined =>
  find(POSIX, name) ?? find(JAVA, name) ?? (name.length <= 2 ? native(`gc=${name}`) : undefined);

function lookUp(name: string, unicode: boolean): string | undefined {
  const [, key = '', value = ''] = /^(?:(\w+)=)?(.*)$/s.exec(name)!;
  if (/^(sc|script)$/i.test(key)) return script(value);
  if (/^(blk|block)$/i.test(key)) return find(BLOCKS, loose(value));
  if (key) return /^(gc|general_category)$/i.test(key) ? plain(value) : undefined;
  const rest = name.slice(2);
  if (name.startsWith('In')) return find(BLOCKS, loose(rest));
  if (name.startsWith('Is')) return find(UNICODE, loose(rest)) ?? plain(rest) ?? script(rest);
  return unicode && find(POSIX, name) ? find(UNICODE, loose(name)) : plain(name);
}

/** Returns the class contents for Java's `\p{name}`, or undefined if the name is unknown. `unicode` is the flag U. */
export function propertyClass(name: string, unicode: boolean, ignoreCase: boolean): string | undefined {
  const members = lookUp(name, unicode);
  if (!ignoreCase || members === undefined) return members;
  if (members === POSIX.Lower || members === POSIX.Upper) return POSIX.Alpha;
  if (/^\\p\{gc=L[ult]\}$/.test(members)) return '\\p{LC}';
  return /^\\p\{(Lowercase|Uppercase|Lt)\}$/.test(members) ? '\\p{Cased}' : members;
}
