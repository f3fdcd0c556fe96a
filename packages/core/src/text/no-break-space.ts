/** Matches the spaces that look like an ordinary one, but that YAML takes as part of a key. They come from pasted web pages. */
export const NO_BREAK_SPACE = /[\u00a0\u2007\u202f]/;
