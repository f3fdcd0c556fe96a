import type * as Original from '@decaflog/core';

export const thread: typeof Original.thread = { name: 'main', id: 1, priority: 5 };
