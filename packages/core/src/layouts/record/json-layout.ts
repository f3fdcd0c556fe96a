import type { LogEvent } from '../../events/log-event';
import { flag } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { charsetName } from '../event-fields';
import { writeIndentedJson, writeJson } from '../json/write-json';
import { eventRecorder } from './event-record';
import { additionalFields, documentFrame, endingsOf, recordAttributes, recordElements } from './record-attributes';

export const jsonLayout = definePlugin({
  kind: 'layout',
  name: 'JsonLayout',
  description: 'Writes each event as JSON of a fixed shape. JsonTemplateLayout is faster and takes any shape.',
  attributes: {
    ...recordAttributes,
    propertiesAsList: flag('Writes the context data as an array of keys and values').default(false),
    objectMessageAsJsonObject: flag('Writes an array or instance that is logged alone as JSON').default(false),
  },
  elements: recordElements,
  create(values, context) {
    const { charset, compact, complete } = values;
    const record = eventRecorder(values, context);
    const fields = additionalFields(values, context);
    const { recordEnd } = endingsOf(values);
    const write = compact ? writeJson : writeIndentedJson;
    const contentType = `application/json; charset=${charsetName(charset)}`;

    function format(event: LogEvent): string {
      const json = write(record(event));
      const more = fields(event);
      if (more.length === 0) return json + recordEnd;
      // Joined as text, since Log4j writes a further field even if the record has one of that name.
      return `${json.slice(0, -1).trimEnd()},${write(new Map(more)).slice(1)}${recordEnd}`;
    }
    if (!complete) return { charset, contentType, format };

    const { header, footer } = documentFrame(values, context, '[', ']');
    let separator = '';
    return {
      charset,
      contentType,
      header,
      format(event) {
        const text = separator + format(event);
        if (!event.trace) separator = ', ';
        return text;
      },
      footer() {
        // Log4j keeps the comma, and so starts each file after a rollover with "[,".
        separator = '';
        return footer();
      },
    };
  },
});
