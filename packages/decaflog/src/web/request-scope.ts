import type * as Original from '@decaflog/context';

/** These runtimes do not announce incoming requests, so scopes are opened only by `ThreadContext.run`. */
export const activateContext: typeof Original.activateContext = () => {};
