// `@decaflog/config`: what the public API needs. The build for browsers replaces each of these modules.
export { registry } from '../plugins/manifest';
export { splitLocations } from '../runtime/discovery';
export { runtime } from '../runtime/runtime';
