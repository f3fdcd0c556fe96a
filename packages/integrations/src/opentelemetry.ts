import { registerContextDataProvider, type ContextEntries } from 'decaflog';

interface SpanContext {
  readonly traceId: string;
  readonly spanId: string;
  readonly traceFlags: number;
}

/** The parts of `@opentelemetry/api` that are used. */
interface TraceApi<Context> {
  readonly context: { active(): Context };
  readonly trace: {
    getSpanContext(context: Context): SpanContext | undefined;
    isSpanContextValid(span: SpanContext): boolean;
  };
}

/**
 * Adds the `trace_id`, `span_id` and `trace_flags` of the active span to the context data of every event. Returns a
 * function that turns this off again.
 * @example
 * import * as api from '@opentelemetry/api';
 * useTraceContext(api);
 */
export function useTraceContext<Context>(api: TraceApi<Context>): () => void {
  if (!api?.context?.active || !api.trace?.getSpanContext)
    throw new TypeError(`useTraceContext takes the whole module: import * as api from '@opentelemetry/api'`);
  const { context, trace } = api;
  let lastSpan: SpanContext | undefined;
  let entries: ContextEntries | undefined;
  return registerContextDataProvider(() => {
    const span = trace.getSpanContext(context.active());
    if (span !== lastSpan) entries = span && trace.isSpanContextValid(span) ? entriesOf(span) : undefined;
    lastSpan = span;
    return entries;
  });
}

/** The key names and value formats are the same as in OpenTelemetry's Java agent. */
const entriesOf = ({ traceId, spanId, traceFlags }: SpanContext): ContextEntries =>
  Object.freeze({ trace_id: traceId, span_id: spanId, trace_flags: traceFlags.toString(16).padStart(2, '0') });
