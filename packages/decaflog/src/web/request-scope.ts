import type * as Original from '@decaflog/context/request-scope';

/** These runtimes do not announce their requests, so there is nothing to follow. `ThreadContext.run` opens a scope. */
export const activateContext: typeof Original.activateContext = () => {};
