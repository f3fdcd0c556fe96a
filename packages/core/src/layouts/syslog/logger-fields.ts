import { flag, text } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { many } from '../../plugins/elements';
import { defineKind } from '../../plugins/kinds';
import { keyValuePairKind } from '../../plugins/pairs';
import { keyedPairs } from '../event-fields';
import { compilePattern } from '../pattern/compile-pattern';
import type { Formatter } from '../pattern/converter';

export interface LoggerFields {
  /** The id of the structured-data element; undefined if the fields are added to the context data's element. */
  readonly id: string | undefined;
  readonly fields: ReadonlyMap<string, Formatter>;
  readonly discardIfAllFieldsAreEmpty: boolean;
}

export const loggerFieldsKind = defineKind<LoggerFields>('loggerFields');

export const loggerFields = definePlugin({
  kind: loggerFieldsKind,
  name: 'LoggerFields',
  description: 'An element of RFC 5424 structured data whose values are patterns.',
  attributes: {
    sdId: text("The element's name. Without it and enterpriseId, the fields join the context data"),
    enterpriseId: text('The number after the `@` in its id'),
    discardIfAllFieldsAreEmpty: flag('Leaves the element out if every value is empty').default(false),
  },
  elements: { pairs: many(keyValuePairKind, 'The fields; each value is a pattern') },
  create: ({ sdId, enterpriseId, discardIfAllFieldsAreEmpty, pairs }, context) => ({
    id: sdId === undefined || enterpriseId === undefined ? undefined : `${sdId}@${enterpriseId}`,
    fields: new Map(keyedPairs(pairs, context).map(([key, pattern]) => [key, compilePattern(pattern, context)])),
    discardIfAllFieldsAreEmpty,
  }),
});
