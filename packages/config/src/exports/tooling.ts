// `@decaflog/config/tooling`: the steps of loading a configuration, for the command.
export { declaredEncoding } from '../formats/decode-file';
export { readDocument } from '../formats/read-document';
export { declaredName } from '../plugins/read-attributes';
export { writtenAttributes } from '../plugins/written-attributes';
export { describeSearch, discover } from '../runtime/discovery';
export { load } from '../runtime/load';
export type { Source } from '../runtime/sources';
export { secretAttributes } from '../secrets/secret-attributes';
export { credentialsInAttribute, secretValues } from '../secrets/secret-values';
