/** Describes what a measured program does. The program receives it as JSON in its only argument. */
export interface Job {
  readonly library: 'decaflog' | 'pino' | 'winston' | 'log4js' | 'LogTape' | 'hand-written';
  readonly format: 'text' | 'JSON';
  readonly batched: boolean;
  readonly loggers: number;
  /** Every event goes to each of them. */
  readonly files: readonly string[];
  /** The calls are at DEBUG, so they are not logged. */
  readonly disabled?: boolean;
  /** The calls are made with `CONTEXT` as their context data. */
  readonly inContext?: boolean;
  /** The size of pino's batches. */
  readonly minLength?: number;
}

export const readJob = <T = Job>(): T => JSON.parse(process.argv[2]!) as T;

export const CONTEXT = { loginId: 'alice', requestId: '5f0c2a9e-7d41-4b6a', tenant: 'acme' };

export const loggerName = (index: number): string => `com.acme.part${index % 10}.Service${index}`;

export const loggerNames = ({ loggers }: Job): string[] => Array.from({ length: loggers }, (_, i) => loggerName(i));
