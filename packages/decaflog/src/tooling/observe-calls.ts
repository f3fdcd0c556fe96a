import { setTap, type LogEvent } from '@decaflog/core';
import { AsyncLocalStorage } from 'node:async_hooks';

type Observer = (event: LogEvent) => void;

/**
 * This is separate from ThreadContext, which starts empty for each request and can be cleared by the code under test.
 */
const inFlow = new AsyncLocalStorage<readonly Observer[]>();
const running = new Set<Observer>();

function tap(event: LogEvent): boolean {
  const observers = inFlow.getStore()?.filter((observer) => running.has(observer)) ?? [];
  if (event.stage === 'call') for (const observer of observers) observer(event);
  return observers.length > 0;
}

/** Calls `observer` for each logging call that `task` causes, at any level, until `task` has finished. */
export async function observeCalls(observer: Observer, task: () => unknown): Promise<void> {
  if (running.add(observer).size === 1) setTap(tap);
  try {
    await inFlow.run([...(inFlow.getStore() ?? []), observer], task);
  } finally {
    running.delete(observer);
    if (running.size === 0) setTap(undefined);
  }
}
