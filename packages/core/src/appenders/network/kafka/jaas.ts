const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
const TOKEN = /\s*(?:"((?:[^"\\]|\\[^])*)"|'((?:[^'\\]|\\[^])*)'|([=;])|([^\s=;"']+))/y;

/**
 * Parses the options of a JAAS entry such as `…PlainLoginModule required username="app" password="secret";`. An error
 * gives the position of a mistake but never quotes the entry, since it contains the password.
 */
export function parseJaasOptions(text: string): Map<string, string> {
  const tokens: { text: string; isSign: boolean; at: number }[] = [];
  const fail = (at: number, expected: string): never => {
    throw new Error(`sasl.jaas.config needs ${expected} at character ${at + 1}`);
  };
  const end = text.trimEnd().length;
  for (let at = 0; at < end; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const [, double, single, sign, word] = TOKEN.exec(text) ?? fail(at, 'a closing quote for the text');
    const quoted = (double ?? single)?.replace(/\\([^])/g, (_, letter: string) => ESCAPES[letter] ?? letter);
    tokens.push({ text: quoted ?? sign ?? word!, isSign: sign !== undefined, at });
  }

  if (!/^(required|requisite|sufficient|optional)$/i.test(tokens[1]?.text ?? ''))
    fail(tokens[1]?.at ?? end, 'a login module and the word "required"');
  const options = new Map<string, string>();
  for (let index = 2; index < tokens.length && tokens[index]!.text !== ';'; index += 3) {
    const [key, sign, value] = [tokens[index]!, tokens[index + 1], tokens[index + 2]];
    if (key.isSign || sign?.text !== '=' || !value || value.isSign) return fail(key.at, 'name="value"');
    options.set(key.text, value.text);
  }
  return options;
}
