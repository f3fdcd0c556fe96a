import { observeCalls } from '@decaflog/decaflog/tooling';

/** A captured logging call, as plain data. */
export interface CapturedEvent {
  /** The level's name, such as `INFO`. */
  level: string;
  loggerName: string;
  /** The formatted message. */
  text: string;
  /** The marker's name. */
  marker: string | undefined;
  contextData: Record<string, unknown>;
  thrown: Error | undefined;
}

/**
 * Runs `work` and returns the events that it logged, at every level and before any filter is applied. Concurrent tests
 * do not see each other's events. `work` receives the same array, which grows as events are logged.
 * @example
 * const events = await captureLogs(() => placeOrder(7));
 * expect(events).toMatchObject([{ level: 'INFO', text: 'Order 7 placed' }]);
 */
export async function captureLogs(work: (events: readonly CapturedEvent[]) => unknown): Promise<CapturedEvent[]> {
  const events: CapturedEvent[] = [];
  await observeCalls(
    ({ level, loggerName, text, marker, contextData, thrown }) =>
      events.push({
        level: level.name,
        loggerName,
        text,
        marker: marker?.name,
        contextData: contextData.toObject(),
        thrown,
      }),
    () => work(events),
  );
  return events;
}
