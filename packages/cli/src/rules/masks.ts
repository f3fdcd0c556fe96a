import type { ConverterToken } from '@decaflog/core/formats';
import { mayHoldSecret } from '@decaflog/decaflog/tooling';
import { childrenOf, enclosing, type Element } from '../inspect/element';
import type { Model } from '../inspect/inspect';
import { convertersOf, patternsOf } from './find-patterns';
import type { Warn } from './finding';

/** A replacement that hides something. `%replace` is also used for formatting, such as removing line breaks. */
const HIDES = /\*\*|xxx|###|mask|redact|hidden|filtered|censored/i;
const MESSAGE = /^(m|msg|message)$/;
const THROWABLE = /^([xrw]?(ex|throwable|exception)|xwEx)$/i;
/** With these options, a throwable converter does not print the error's message. */
const WITHOUT_MESSAGE = /^\s*(none|0|short\.(className|methodName|lineNumber|fileName))\s*$/i;

/** Finds a `%replace` that masks the message while the error, whose message often repeats it, is printed as it is. */
export function checkMasks(model: Model, warn: Warn): void {
  // A redaction policy masks errors too, and may be what protects this appender.
  if (model.elements.some(({ plugin }) => plugin.kind === 'mask')) return;
  for (const { element, key, text, position } of patternsOf(model)) {
    const layout = enclosing(element, 'layout');
    if (!/^(pattern|defaultPattern)$/.test(key) || !layout || childrenOf(layout, 'replace').length > 0) continue;
    const converters = convertersOf(text);
    const errors = converters.filter(isThrowable);
    const printed =
      errors.length > 0 ? errors.filter(printsMessage).length : Number(appendsErrorAutomatically(element));
    const mask = converters.filter(masksMessage).find((token) => maskedErrors(token, converters) < printed);
    if (!mask) continue;
    const cause = errors.length > 0 ? 'that the pattern prints outside it' : 'that is added after the pattern';
    const message =
      `%replace masks ${mask.options[1]} in the message, but not in the stack trace ${cause}; ` +
      'move %ex inside the %replace, or use <Replace> in the layout, which covers both';
    warn('mask-misses-errors', position, message);
  }
}

const isThrowable = ({ name = '' }: ConverterToken): boolean => THROWABLE.test(name);
const printsMessage = ({ options: [option = ''] }: ConverterToken): boolean => !WITHOUT_MESSAGE.test(option);

function masksMessage({ name, options: [inner = '', regex = '', replacement = ''] }: ConverterToken): boolean {
  const isMask = name === 'replace' && (HIDES.test(replacement) || mayHoldSecret(regex));
  return isMask && convertersOf(inner).some((token) => MESSAGE.test(token.name ?? ''));
}

/** The number of printed errors that are inside a `%replace` with the same regex as `mask`. */
const maskedErrors = (mask: ConverterToken, converters: readonly ConverterToken[]): number =>
  converters
    .filter(({ name, options }) => name === 'replace' && options[1] === mask.options[1])
    .flatMap(({ options: [inner = ''] }) => convertersOf(inner))
    .filter((token) => isThrowable(token) && printsMessage(token)).length;

/** A PatternMatch takes the setting from the selector around it. */
function appendsErrorAutomatically(element: Element): boolean {
  const { alwaysWriteExceptions = element.parent?.values.alwaysWriteExceptions } = element.values;
  return alwaysWriteExceptions === true;
}
