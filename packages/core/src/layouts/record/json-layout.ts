import type { LogEvent } from '../../events/log-event';
import { flag } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { charsetName } from '../event-fields';
import type { JsonObject } from '../../text/json-node';
import { unusedName } from '../../text/unique-keys';
import { writeIndentedJson, writeJson } from '../../messages/write-json';
import { eventRecorder } from './event-record';
import {
  additionalFields,
  documentHeaderAndFooter,
  terminatorsOf,
  recordAttributes,
  recordElements,
} from './record-attributes';

export const jsonLayout = definePlugin({
  kind: 'layout',
  name: 'JsonLayout',
  description:
    'Writes each event as JSON with a fixed structure. JsonTemplateLayout is faster and supports any structure.',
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
    const { recordEnd } = terminatorsOf(values);
    const write = compact ? writeJson : writeIndentedJson;
    const contentType = `application/json; charset=${charsetName(charset)}`;

    const format = (event: LogEvent): string => write(withFields(record(event), fields(event))) + recordEnd;
    if (!complete) return { charset, contentType, format, requiresLocation: false };

    const { header, footer } = documentHeaderAndFooter(values, context, '[', ']');
    let separator = '';
    return {
      charset,
      contentType,
      requiresLocation: false,
      header,
      document: { separator: ', ', formatLater: (event) => `, ${format(event)}` },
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

/**
 * Adds the additional fields to a record. A field whose key is already in use is renamed; Log4j would write the key
 * twice.
 */
function withFields(record: JsonObject, fields: readonly [string, string][]): JsonObject {
  for (const [key, value] of fields) record.set(unusedName(key, record), value);
  return record;
}
