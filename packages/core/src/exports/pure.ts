// `@decaflog/core/pure`: functions that keep no state. The command and the integrations are bundled apart from the
// runtime, so these are the only values of core that they may import: a second copy of anything else would have its own state.
export { linearForm } from '../regex/references';
export { allNodes, marksIn, parseTranslation, type RegexNode, type Repeat, type Sequence } from '../regex/tree';
export { countMatches, replaceEach } from '../text/replace-each';
export { headersForm } from '../values/short-forms/named-values';
export { httpKeyOf, networkForm } from '../values/short-forms/network-forms';
export { MASK, pathOf } from '../values/short-forms/strings';
