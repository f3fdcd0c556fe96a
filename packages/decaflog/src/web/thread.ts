import type * as Original from '@decaflog/core/events/thread';

export const thread: typeof Original.thread = { name: 'main', id: 1, priority: 5 };
