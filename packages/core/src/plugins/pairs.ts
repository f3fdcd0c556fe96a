import { text } from './attributes';
import { definePlugin } from './define-plugin';
import { defineKind } from './kinds';

export interface KeyValuePair {
  readonly key: string | undefined;
  readonly value: string | undefined;
}

export const keyValuePairKind = defineKind<KeyValuePair>('keyValuePair');

export const keyValuePair = definePlugin({
  kind: keyValuePairKind,
  name: 'KeyValuePair',
  description: 'A key and a value for the enclosing filter, layout or policy.',
  attributes: { key: text('The key'), value: text('The value') },
  create: ({ key, value }) => ({ key, value }),
});

export interface Property {
  readonly name: string;
  /** The value after its lookups have been resolved once. */
  readonly value: string;
  /** The value as it is written, before lookups are resolved. */
  readonly rawValue: string;
}

export const propertyKind = defineKind<Property>('property');

export const property = definePlugin({
  kind: propertyKind,
  name: 'Property',
  description: 'A named value: for `${name}` in Properties, as context data in a logger, as a setting elsewhere.',
  attributes: {
    name: text('The name').required(),
    value: text('The value').orContent().verbatim().secret().default(''),
  },
  create: ({ name, value }, { substitutor }) => ({ name, value: substitutor.replace(value), rawValue: value }),
});
