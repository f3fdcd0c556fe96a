// `@decaflog/core/plugins`: what it takes to declare a plugin and to build one from a configuration.
export {
  custom,
  decimal,
  flag,
  integer,
  level,
  needless,
  oneOf,
  text,
  unsupported,
  type AttributeSpec,
} from '../plugins/attributes';
export { originOf, recordOrigin, type BuiltElement } from '../plugins/built-element';
export { findAttribute, sameName, type ConfigAttribute, type ConfigNode, type Position } from '../plugins/config-node';
export { definePlugin, type Lifecycle, type Plugin, type ValuesOf } from '../plugins/define-plugin';
export { many, one, optional, type Slot } from '../plugins/elements';
export { defineKind, type ChildOf } from '../plugins/kinds';
export { keyValuePairKind, propertyKind, type KeyValuePair, type Property } from '../plugins/pairs';
export type { ConfigurationInfo, PluginContext } from '../plugins/plugin-context';
export { scriptKind, type Script } from '../scripts/script';
