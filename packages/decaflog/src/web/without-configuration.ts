// Stubs for the configuration code that the public API calls. The web runtime warns that these calls have no effect.
import type * as Discovery from '@decaflog/config';

export const splitLocations: typeof Discovery.splitLocations = (list) => [list];

export const registry = { add(): void {} };
