// `@decaflog/context`: ThreadContext and its snapshots.
export { asText, asTexts } from '../as-text';
export { ContextChanges } from '../context-changes';
export { ContextData, type ContextEntries } from '../context-data';
export { registerContextDataProvider, withProvided, type ContextDataProvider } from '../providers';
export { activateContext } from '../request-scope';
export { setScopeWatcher, type RootScope, type RootState } from '../root-scope';
export { NO_STACK, storage, type Scope } from '../scope';
export { disableContext } from '../scope-state';
export { ThreadContext } from '../thread-context';
