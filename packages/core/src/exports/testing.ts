// `@decaflog/core/testing`: fixtures that other packages' tests use.
export {
  certificate,
  closePeers,
  configuration,
  HOST,
  identity,
  LINES,
  STORE_PASSWORD,
  streamPeer,
  trusting,
} from '../appenders/network/fixtures/peers';
export { freePort } from '../appenders/network/fixtures/services';
export { withFilter } from '../filters/fixtures/places';
