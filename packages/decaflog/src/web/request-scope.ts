import type * as Original from '@decaflog/context';

/** These runtimes do not announce their requests, so there is nothing to follow. `ThreadContext.run` opens a scope. */
export const activateContext: typeof Original.activateContext = () => {};
