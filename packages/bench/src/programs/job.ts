import type { CallName } from './calls';

/** Describes what a measured program does. The program receives it as JSON in its only argument. */
export interface Job {
  readonly library: 'decaflog' | 'pino' | 'winston' | 'log4js' | 'LogTape' | 'hand-written';
  readonly format: 'text' | 'JSON';
  readonly batched: boolean;
  readonly loggers: number;
  /** Every event goes to each of them. */
  readonly files: readonly string[];
  /** The events go to standard output, which is a pipe. The process that reads it writes them to the file. */
  readonly toPipe?: boolean;
  /** One kind of call, or the service mix. If it is not set, the calls have a constant format and two parameters. */
  readonly call?: CallName | 'mix';
  /** In the service mix, pino gets the context from a mixin instead of from child loggers. */
  readonly withMixin?: boolean;
  /** The calls are at DEBUG, so they are not logged. */
  readonly disabled?: boolean;
  /** A FingersCrossed appender holds every event, and none is written. */
  readonly held?: boolean;
  /** A SamplingFilter drops every event. */
  readonly sampledOut?: boolean;
  /** The calls are made with `CONTEXT` as their context data. */
  readonly inContext?: boolean;
  /** The program is started with `--import decaflog/locations`. */
  readonly transformed?: boolean;
  /** The size of pino's batches. */
  readonly minLength?: number;
}

export const readJob = <T = Job>(): T => JSON.parse(process.argv[2]!) as T;

export const CONTEXT = { loginId: 'alice', requestId: '5f0c2a9e-7d41-4b6a', tenant: 'acme' };

export const loggerName = (index: number): string => `com.acme.part${index % 10}.Service${index}`;

export const loggerNames = ({ loggers }: Job): string[] => Array.from({ length: loggers }, (_, i) => loggerName(i));
