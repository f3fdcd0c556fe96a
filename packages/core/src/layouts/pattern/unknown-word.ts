import type { PluginContext } from '../../plugins/plugin-context';
import { didYouMean } from '../../status/did-you-mean';
import type { ConverterToken } from './parse-pattern';

const MASKS = /mask|redact|sanit|censor|scrub|sensitiv|secure|obfusc/i;
const MESSAGE = /^(m|msg|message)$/;
const REPORTED = Symbol('conversion words reported');

/** The suggested fix for a conversion word that has no converter. It starts with a semicolon. */
export function adviceFor({ word, options }: ConverterToken, names: readonly string[]): string {
  const meant = names.find((name) => name.toLowerCase() === word.toLowerCase());
  if (meant) return `; write %${meant}`;
  const plugin = "if it is a Java plugin's converter, supply it with registerPlugin";
  if (MASKS.test(word)) return `; nothing is masked, so add <Replace> to the layout, or, ${plugin}`;
  // A similar name is suggested only for a small typo: "%hostname" is not a misspelling of "%threadName".
  const similar = names.filter((name) => name.length > 2 && Math.abs(name.length - word.length) <= 2);
  const near = didYouMean(word, similar).replace('"', '"%');
  if (near) return near;
  return options.length > 0 ? `; ${plugin}` : `; for an entry of the context, write %X{${word}}, or, ${plugin}`;
}

/**
 * Log4j reads an unknown word as the longest known word that it starts with, followed by text. So `%mask` prints the
 * message and "ask". We print the same, and report it, because it usually means that a converter is missing.
 */
export function reportPrefixMatch(
  token: ConverterToken,
  name: string,
  context: PluginContext,
  attribute: string,
): void {
  const { word } = token;
  const rest = word.slice(name.length);
  if (!/^[a-z]/i.test(rest) && !MASKS.test(rest)) return;
  const names = context.namesOf('converter');
  const differsInCase = names.some((each) => each.toLowerCase() === word.toLowerCase());
  // These are deliberate: `%rms` is a time with its unit, and `%nCaused by` starts a new line.
  if (!differsInCase && (word === 'rms' || (name === 'n' && /^[A-Z]/.test(rest)))) return;

  // A pattern defined in a Property can be used by many layouts but needs only one fix, so it is reported once.
  const { attributes, children } = context.node;
  const written = [...attributes.map(({ value }) => value), ...children.map(({ text }) => text)];
  if (!written.some((text) => text?.includes(word))) {
    const reported = context.shared(REPORTED, () => new Set<string>());
    if (reported.has(word)) return;
    reported.add(word);
  }
  const effect = name === 'n' ? ', so it breaks each line' : MESSAGE.test(name) ? ', so it prints the message' : '';
  const cause = `%${word} is not a conversion word: it is read as %${name} and the text "${rest}"${effect}`;
  context.reportMissing('WARN', cause + adviceFor(token, names), attribute);
}
