import { flag } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { charsetName } from '../event-fields';
import { eventRecorder } from './event-record';
import {
  additionalFields,
  documentHeaderAndFooter,
  terminatorsOf,
  recordAttributes,
  recordElements,
} from './record-attributes';
import { writeYaml } from './write-yaml';

export const yamlLayout = definePlugin({
  kind: 'layout',
  name: 'YamlLayout',
  description: 'Writes each event as a YAML document.',
  attributes: {
    ...recordAttributes,
    compact: flag('Writes no empty line after a record unless eventEol is set').default(false),
  },
  elements: recordElements,
  create(values, context) {
    const record = eventRecorder(values, context);
    const fields = additionalFields(values, context);
    const { recordEnd } = terminatorsOf(values);
    return {
      charset: values.charset,
      requiresLocation: false,
      contentType: `application/yaml; charset=${charsetName(values.charset)}`,
      format: (event) => writeYaml([...record(event), ...fields(event)]) + recordEnd,
      ...(values.complete && documentHeaderAndFooter(values, context, '', '')),
    };
  },
});
