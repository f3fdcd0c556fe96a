import type { Context } from '@opentelemetry/api';
import { missingClient } from '../../appenders/network/delivery/missing-client';
import { contextText } from '../../events/context-text';
import type { LogEvent } from '../../events/log-event';

type Api = typeof import('@opentelemetry/api');

let loaded: Api | undefined;

/** Loads the optional package @opentelemetry/api, or throws an error that says how to install it. */
export function loadApi(): Api {
  try {
    return (loaded ??= require('@opentelemetry/api') as Api);
  } catch (error) {
    throw missingClient('@opentelemetry/api', error);
  }
}

/** The active OpenTelemetry context. If it has no span, the IDs in the event's context data are used, as in Java. */
export function traceContextOf(event: LogEvent): Context {
  const { context, trace } = loadApi();
  const active = context.active();
  const traceId = contextText(event, 'trace_id');
  if (traceId === undefined || trace.getSpanContext(active)) return active;
  const spanId = contextText(event, 'span_id');
  const traceFlags = Number.parseInt(contextText(event, 'trace_flags') ?? '', 16);
  if (spanId === undefined || Number.isNaN(traceFlags)) return active;
  return trace.setSpanContext(active, { traceId, spanId, traceFlags });
}
