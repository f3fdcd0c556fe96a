// `@decaflog/core/plugins`: what it takes to declare a plugin and to build one from a configuration.
export { requireAllBuilt, type PathCondition } from '../appenders/file/actions/conditions/path-condition';
export type { FoundFile } from '../appenders/file/actions/find-files';
export type { RolloverAction } from '../appenders/file/actions/rollover-action';
export type { PathSorter } from '../appenders/file/actions/sort-by-modification-time';
export type { Rollover, Trigger, TriggeringPolicy, WatchedFile } from '../appenders/file/policies/triggering-policy';
export type { RewritePolicy } from '../appenders/rewrite/rewrite-policy';
export { mayHideSecrets, withholding } from '../appenders/rewrite/withholding';
export type { PurgePolicy } from '../appenders/routing/idle-purge-policy';
export type { PatternMatch, PatternSelector } from '../layouts/pattern/pattern-selector';
export type { Arbiter } from '../plugins/arbiter';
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
  type Attribute,
  type AttributeSpec,
} from '../plugins/attributes';
export { originOf, recordOrigin, type BuiltElement } from '../plugins/built-element';
export { findAttribute, sameName, type ConfigAttribute, type ConfigNode, type Position } from '../plugins/config-node';
export { definePlugin, type Lifecycle, type Plugin, type ValuesOf } from '../plugins/define-plugin';
export { many, one, optional, type Slot } from '../plugins/elements';
export { defineKind, type ChildOf, type PluginKinds } from '../plugins/kinds';
export { keyValuePairKind, propertyKind, type KeyValuePair, type Property } from '../plugins/pairs';
export type { ConfigurationInfo, PluginContext } from '../plugins/plugin-context';
export { scriptKind, ScriptLogger, type Script, type ScriptProblem } from '../scripts/script';
