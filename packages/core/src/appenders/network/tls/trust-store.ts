import { needless } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { defineKind } from '../../../plugins/kinds';
import { checked, trustStoreOf, type Store } from './store';
import { storeAttributes, storeSource } from './store-attributes';

export const trustStoreKind = defineKind<Store>('trustStore');

export const trustStore = definePlugin({
  kind: trustStoreKind,
  name: 'TrustStore',
  description: "The certificates to trust when verifying the server, instead of Node's default ones.",
  attributes: { ...storeAttributes, trustManagerFactoryAlgorithm: needless('it names a provider of the JVM') },
  create: (values, context) => checked(trustStoreOf(storeSource(values)), context, 'location'),
});
