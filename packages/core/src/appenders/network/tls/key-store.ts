import { needless } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { defineKind } from '../../../plugins/kinds';
import { checked, keyStoreOf, type Store } from './store';
import { storeAttributes, storeSource } from './store-attributes';

export const keyStoreKind = defineKind<Store>('keyStore');

export const keyStore = definePlugin({
  kind: keyStoreKind,
  name: 'KeyStore',
  description: "The client's key and certificate, for a server that requests them.",
  attributes: { ...storeAttributes, keyManagerFactoryAlgorithm: needless('it names a provider of the JVM') },
  create: (values, context) => checked(keyStoreOf(storeSource(values)), context, 'location'),
});
