import { MapMessage } from '../../../messages/map-message';
import { compileMarkup } from '../ansi';
import { defineConverter } from '../built-in-converter';
import type { Formatter } from '../converter';
import { Reads } from '../segment';

const UNQUOTED = ['JAVA_UNQUOTED'];

const messageText: Formatter = (event) => event.text;

export const messageConverters = [
  defineConverter('m msg message', 'The message; `{ansi}` renders styles in it, `{JSON}`, `{XML}` or `{JAVA}` a map.', {
    reads: Reads.event,
    compile(options, tools) {
      if (options.some((option) => /^lookups$/i.test(option))) tools.warn('lookups in messages are never resolved');
      const formats = options.filter((option) => !/^(no)?lookups$/i.test(option));
      if (formats.length === 0) return messageText;
      const format: Formatter = (event) =>
        event.richMessage instanceof MapMessage ? event.richMessage.getFormattedMessage(formats) : event.text;
      if (!formats.some((option) => /^ansi$/i.test(option))) return format;
      const render = compileMarkup(formats[1], tools.warn);
      return (event) => render(format(event));
    },
  }),
  defineConverter('K map MAP', 'The entries of a map message, or one `{key}`.', {
    compile([key]) {
      return ({ richMessage }) => {
        if (!(richMessage instanceof MapMessage)) return '';
        return key === undefined ? richMessage.getFormattedMessage(UNQUOTED) : (richMessage.get(key) ?? '');
      };
    },
  }),
];
