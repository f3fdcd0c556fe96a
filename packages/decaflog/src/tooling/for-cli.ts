export { registry, splitLocations } from '@decaflog/config';
export {
  credentialsInAttribute,
  declaredEncoding,
  declaredName,
  describeSearch,
  discover,
  load,
  readDocument,
  secretAttributes,
  secretValues,
  writtenAttributes,
} from '@decaflog/config/tooling';
export { ContextData } from '@decaflog/context';
export { FilePattern } from '@decaflog/core/files';
export { decodeText, findResource, isHttpUrl, readBytes } from '@decaflog/core/environment';
export { explainEvent, LogEvent, renderExplanation } from '@decaflog/core';
export {
  causeOf,
  didYouMean,
  hideCredentials,
  hideKnownSecrets,
  isSecretName,
  KnownSecrets,
  mayHoldSecret,
} from '@decaflog/core/status';
export { compileJavaRegex, NAMED_DATE_PATTERNS, parsePattern, parseTemplate } from '@decaflog/core/formats';
export { originOf } from '@decaflog/core/plugins';
