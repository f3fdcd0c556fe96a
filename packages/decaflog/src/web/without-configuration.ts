// What the public API asks of the readers of configuration files. The runtime says why these calls have no effect.
import type * as Discovery from '@decaflog/config';

export const splitLocations: typeof Discovery.splitLocations = (list) => [list];

export const registry = { add(): void {} };
