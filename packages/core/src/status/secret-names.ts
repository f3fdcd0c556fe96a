/** Also matches common misspellings of "password", because a misspelled name is exactly what a message would quote. */
const SECRET =
  /p[as]{2,4}[wor]{1,4}d|pas+w|ps+wd|passphrase|passcode|secret|token|credential|authoriz|jaas|cookie|signature|(api|access|private|pvt|licen[cs]e|account).?key|(^|[._-])(pass|pw|auth|dsn|sig)$|[._-]key$|.pwd$/i;
/** Matches an abbreviation of "password" as the last word of a camel-case name, such as `smtpPass`. */
const LAST_WORD = /[a-z](Pass|Pw)$/;
/** A name with one of these suffixes does not hold the secret itself, as with `passwordFile` or `token.level`. */
const NOT_SECRET_SUFFIX = /(file|path|dir|location|variable|name|level|pattern|regex|enabled)$/i;

/** Returns whether a setting with this name holds a password or token. Upper-case PWD is the shell's working folder. */
export const isSecretName = (name: string): boolean =>
  (SECRET.test(name) || LAST_WORD.test(name) || name === 'pwd') && !NOT_SECRET_SUFFIX.test(name);

/** Names that do not look secret, but whose values may contain a secret. */
const MAY_HOLD_SECRET = /^(property|script|scriptText|value|configLocation|user(name)?|smtp\w*)$|ur[il]$|connection/i;

/** Guesses from the words alone whether `text` may contain a secret. It is for parts of a file that failed to parse. */
export function mayHoldSecret(text: string): boolean {
  if (/:\/\/(?:[^\s"']{0,2048}[@?;]|[^\s/"':]{0,256}:\D)|jdbc:/.test(text)) return true;
  // A long run of mixed letters and digits may be a token or a line of a private key.
  if (text.match(/[A-Za-z\d+]{20,}/g)?.some((word) => /\d\D+\d/.test(word))) return true;
  const words = text.match(/[\w.-]+/g) ?? [];
  return words.some((word) => isSecretName(word) || MAY_HOLD_SECRET.test(word.slice(word.lastIndexOf('.') + 1)));
}
