// Finds the application's OpenTelemetry logger provider. The logs API hides whether one is registered, by returning a
// stand-in that discards records, and it has moved from one package to another. Both packages keep the provider under a
// global symbol, which is how their own copies find each other.
import type { Context, HrTime } from '@opentelemetry/api';

export interface LogRecord {
  readonly timestamp: HrTime;
  readonly severityNumber: number;
  readonly severityText: string;
  readonly body: string | undefined;
  readonly eventName: string | undefined;
  readonly attributes: Record<string, string | number | string[]>;
  readonly context: Context;
}

export interface LoggerProvider {
  getLogger(name: string): { emit(record: LogRecord): void };
  forceFlush?(): Promise<void>;
}

/** Used by @opentelemetry/api from 1.10 on, and so by version 3 of the SDK. */
const API = Symbol.for('opentelemetry.js.api.1');
/** Used by @opentelemetry/api-logs, and so by earlier SDKs. */
const API_LOGS = Symbol.for('io.opentelemetry.js.api.logs');

const globals = globalThis as {
  [API]?: { readonly logs?: LoggerProvider };
  [API_LOGS]?: (compatibilityVersion: 1) => LoggerProvider;
};

export const registeredProvider = (): LoggerProvider | undefined => globals[API]?.logs ?? globals[API_LOGS]?.(1);

/** A provider that has been shut down stays registered, and discards records without an error. */
export const isShutDown = (provider: LoggerProvider): boolean =>
  (provider as { _shutdownOnce?: { isCalled?: boolean } })._shutdownOnce?.isCalled === true;
