import type { Job } from '../job';

export interface Contender {
  /** Makes `count` logging calls. */
  run(count: number): void;
  /** Writes any buffered lines to the operating system. */
  flush(): unknown;
}

type Call = (format: string, id: number, word: string) => unknown;
type Log = Record<'debug' | 'info' | 'warn' | 'error', Call>;

/** The logging loop for every library that takes a format and parameters. `placeholder` is `{}` or `%s`. */
export function callsOn(loggers: readonly Log[], { disabled }: Job, placeholder: string): Contender['run'] {
  const placed = `Order ${placeholder} placed by ${placeholder}`;
  const packed = `Order ${placeholder} packed in ${placeholder}`;
  const late = `Payment ${placeholder} is late for ${placeholder}`;
  const refused = `Parcel ${placeholder} was refused at ${placeholder}`;
  const n = loggers.length;
  const log = loggers[0]!;

  function oneSite(count: number): void {
    for (let i = 0; i < count; i++) log.info(placed, i, 'alice');
  }
  function fourSites(count: number): void {
    for (let i = 0; i < count; i += 4) {
      loggers[i % n]!.info(placed, i, 'alice');
      loggers[(i + 1) % n]!.info(packed, i + 1, 'Leeds');
      loggers[(i + 2) % n]!.warn(late, i + 2, 'alice');
      loggers[(i + 3) % n]!.error(refused, i + 3, 'Dover');
    }
  }
  function oneDisabledSite(count: number): void {
    for (let i = 0; i < count; i++) log.debug(placed, i, 'alice');
  }
  function fourDisabledSites(count: number): void {
    for (let i = 0; i < count; i += 4) {
      loggers[i % n]!.debug(placed, i, 'alice');
      loggers[(i + 1) % n]!.debug(packed, i + 1, 'Leeds');
      loggers[(i + 2) % n]!.debug(late, i + 2, 'alice');
      loggers[(i + 3) % n]!.debug(refused, i + 3, 'Dover');
    }
  }
  if (disabled) return n === 1 ? oneDisabledSite : fourDisabledSites;
  return n === 1 ? oneSite : fourSites;
}
