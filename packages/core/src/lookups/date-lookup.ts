import { definePlugin } from '../plugins/define-plugin';
import { causeOf } from '../status/status-logger';
import { compileDateFormat } from '../time/date-format';

const MAX_FORMATS = 100;
/** Java's short date and time format, which Log4j uses if the pattern is invalid. */
const FALLBACK = 'M/d/yy, h:mm a';

export const dateLookup = definePlugin({
  kind: 'lookup',
  name: 'date',
  description: "The event's time, or else the current time, formatted with the key as the date pattern.",
  create(_, context) {
    const formats = new Map<string, (millis: number) => string>();
    const compile = (pattern: string): ((millis: number) => string) => {
      try {
        return compileDateFormat(pattern, { dialect: 'simple' });
      } catch (thrown) {
        context.error(`"${pattern}" is not a date pattern, so ${FALLBACK} is used: ${causeOf(thrown)}`);
        return compileDateFormat(FALLBACK, { dialect: 'simple' });
      }
    };
    return {
      fromKey: true,
      lookup(pattern, event) {
        let format = formats.get(pattern);
        if (!format) {
          if (formats.size >= MAX_FORMATS) formats.clear();
          formats.set(pattern, (format = compile(pattern)));
        }
        return format(event ? event.timeMillis : Date.now());
      },
    };
  },
});
