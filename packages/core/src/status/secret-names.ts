/** "password" may have letters missing, doubled or swapped, since a slip in a name is what makes a message quote it. */
const SECRET =
  /p[as]{2,4}[wor]{1,4}d|pas+w|ps+wd|passphrase|passcode|secret|token|credential|authoriz|jaas|cookie|signature|(api|access|private|pvt|licen[cs]e|account).?key|(^|[._-])(pass|pw|auth|dsn|sig)$|[._-]key$|.pwd$/i;
/** The same as the last word of a name such as `smtpPass`. */
const LAST_WORD = /[a-z](Pass|Pw)$/;
/** These are about a secret, or about the logs of something called token. */
const POINTER = /(file|path|dir|location|variable|name|level|pattern|regex|enabled)$/i;

/** Whether a setting of this name holds a password or a token. In capitals, PWD is the shell's working folder. */
export const isSecretName = (name: string): boolean =>
  (SECRET.test(name) || LAST_WORD.test(name) || name === 'pwd') && !POINTER.test(name);

/** Under these names, or after these signs, a secret may stand that has no telling name of its own. */
const MAY_HOLD_SECRET = /^(property|script|scriptText|value|configLocation|user(name)?|smtp\w*)$|ur[il]$|connection/i;

/** For a part of a file that could not be read, where only the words can tell. */
export function mayHoldSecret(text: string): boolean {
  if (/:\/\/(?:[^\s"']{0,2048}[@?;]|[^\s/"':]{0,256}:\D)|jdbc:/.test(text)) return true;
  // A line of a private key, or a token.
  if (text.match(/[A-Za-z\d+]{20,}/g)?.some((word) => /\d\D+\d/.test(word))) return true;
  const words = text.match(/[\w.-]+/g) ?? [];
  return words.some((word) => isSecretName(word) || MAY_HOLD_SECRET.test(word.slice(word.lastIndexOf('.') + 1)));
}
