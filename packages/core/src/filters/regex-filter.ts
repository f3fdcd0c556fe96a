import type { LogEvent } from '../events/log-event';
import { FormattedMessage } from '../messages/formatted-message';
import { ParameterizedMessage } from '../messages/message';
import { StructuredDataMessage } from '../messages/structured-data-message';
import { flag } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import { compileJavaRegex } from '../regex/java-regex';
import { matchResults } from './filter';
import { NO_MESSAGE, quote } from './reasons';
import { regexAttribute } from './regex-attribute';

export const regexFilter = definePlugin({
  kind: 'filter',
  name: 'RegexFilter',
  description: 'Matches events whose whole message matches a regular expression.',
  attributes: {
    // Not `required`, which would reject an empty regex. In Log4j an empty regex matches only an empty message.
    regex: regexAttribute("A regular expression in Java's dialect (required)", { whole: true }),
    useRawMsg: flag('Match the message before its `{}` are filled in').default(false),
    ...matchResults,
  },
  traits: { decidesBy: 'match', regex: 'whole' },
  create({ regex, useRawMsg, onMatch, onMismatch }) {
    if (!regex) throw new Error('it needs a valid attribute "regex"');
    const { source, compiled: whole } = regex;
    const textOf = useRawMsg ? rawText : (event: LogEvent) => event.text;
    return {
      filter: (event) => (event.stage !== 'probe' && whole.test(textOf(event)) ? onMatch : onMismatch),
      reason(event) {
        if (event.stage === 'probe') return NO_MESSAGE;
        const text = textOf(event);
        if (whole.test(text)) return `${quote(text)} matches ${source}`;
        return `${quote(text)} does not match ${source}${nearMiss(source, text)}`;
      },
    };
  },
});

function rawText(event: LogEvent): string {
  const { message } = event;
  const hasFormat = [ParameterizedMessage, FormattedMessage, StructuredDataMessage].some(
    (type) => message instanceof type,
  );
  return hasFormat ? message.getFormat() : event.text;
}

/**
 * A hint for the two common causes of an unexpected mismatch: a line break, and a regex that matches only a substring.
 */
function nearMiss(source: string, text: string): string {
  if (compileJavaRegex(source, { whole: true, flags: 's' }).test(text)) return '; "." needs (?s) to match a line break';
  return compileJavaRegex(source).test(text) ? '; a part does, but the whole message must' : '';
}
