// `@decaflog/core/call-sites`: what the source transform shares with the runtime. None of it keeps any state.
export { ANONYMOUS, fileNameOf } from '../events/call-site-names';
export { LOCATE, METHOD_CODES, writeTag, type Receiver } from '../events/call-site-tags';
export { linkedSourceMap } from '../events/source-map-comment';
