import { describeStream, type StreamAwareLayout } from '../describe-stream';
import { flag, integer, oneOf, text } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import type { Layout } from '../layout';
import { compileDateOptions } from '../pattern/converters/time-converters';
import { formatEvent, type Settings } from './format-event';
import { withColor, withoutColor } from './styles';

const MAX_LOGGER_WIDTH = 200;

export const prettyLayout = definePlugin({
  kind: 'layout',
  name: 'PrettyLayout',
  description: 'Writes each event for a person at a terminal: aligned and coloured, with its fields and errors.',
  extension: true,
  attributes: {
    datePattern: text(
      'The time format, as a pattern or a name that `%d` accepts. If empty, no time is printed',
    ).default('HH:mm:ss.SSS'),
    loggerWidth: integer('The width of the logger column; 0 prints full names without padding').default(16),
    locationInfo: flag('Whether to print the file and line of the call').default(false),
    color: oneOf(
      ['auto', 'always', 'never'],
      'Whether to use colours. With `auto`, that depends on the stream and the environment',
    ).default('auto'),
  },
  create({ datePattern, loggerWidth: wanted, locationInfo, color }, context): StreamAwareLayout {
    context.readsContext();
    const loggerWidth = Math.min(Math.max(wanted, 0), MAX_LOGGER_WIDTH);
    if (loggerWidth !== wanted)
      context.warn(`loggerWidth is not between 0 and ${MAX_LOGGER_WIDTH}, so ${loggerWidth} is used`, 'loggerWidth');
    const formatTime = datePattern
      ? compileDateOptions([datePattern], (message) => context.warn(message, 'datePattern'))
      : () => '';

    function layoutFor(takesColor: boolean, columns: Settings['columns']): Layout {
      const paint = color === 'always' || (color === 'auto' && takesColor) ? withColor : withoutColor;
      const settings = { formatTime, loggerWidth, locationInfo, paint, columns };
      return { format: (event) => formatEvent(event, settings) };
    }
    return {
      ...layoutFor(false, () => undefined),
      forStream(name) {
        const { takesColor, columns } = describeStream(name);
        return layoutFor(takesColor, columns);
      },
    };
  },
});
