// `@decaflog/core/status`: decaflog's messages about itself, and keeping secrets out of them.
export { credentialsIn, hideCredentials } from '../status/credentials';
export { didYouMean } from '../status/did-you-mean';
export { hideKnownSecrets, hideSecrets, knownSecrets, KnownSecrets } from '../status/known-secrets';
export { Outage } from '../status/outage';
export { formatPosition, LocatedError, type Problem, type Report } from '../status/problem';
export { activateRedactions, maskedEventText, redactedEvent, redactionsOf } from '../status/redactions';
export { errorOnce, warnOnce } from '../status/report-once';
export { isSecretName, mayHoldSecret } from '../status/secret-names';
export {
  causeOf,
  setStatusFallback,
  status,
  StatusLogger,
  type StatusData,
  type StatusListener,
} from '../status/status-logger';
