import { CONTEXT, loggerNames, type Job } from '../job';
import type { Contender } from './contender';
import { plainSink } from './plain-sink';

/** No library: template literals, and a timestamp that is rebuilt once a millisecond. */
export function contender(job: Job): Contender {
  const { write, flush } = plainSink(job);
  const names = loggerNames(job);
  const n = names.length;
  const context = JSON.stringify(CONTEXT).slice(1);
  let millis = 0;
  let stamp = '';

  function time(): string {
    const now = Date.now();
    if (now === millis) return stamp;
    const iso = new Date((millis = now)).toISOString();
    return (stamp = job.format === 'JSON' ? iso : `${iso.slice(0, 10)} ${iso.slice(11, 19)},${iso.slice(20, 23)}`);
  }
  function text(level: string, name: string, message: string): void {
    write(`${time()} ${level} ${name} [main] ${message}\n`);
  }
  function json(level: string, name: string, message: string): void {
    write(
      `{"@timestamp":"${time()}","ecs.version":"1.2.0","log.level":"${level}","message":${JSON.stringify(message)},"process.thread.name":"main","log.logger":"${name}",${context}\n`,
    );
  }
  const line = job.format === 'JSON' ? json : text;

  function oneSite(count: number): void {
    for (let i = 0; i < count; i++) line('INFO', names[0]!, `Order ${i} placed by alice`);
  }
  function fourSites(count: number): void {
    for (let i = 0; i < count; i += 4) {
      line('INFO', names[i % n]!, `Order ${i} placed by alice`);
      line('INFO', names[(i + 1) % n]!, `Order ${i + 1} packed in Leeds`);
      line('WARN', names[(i + 2) % n]!, `Payment ${i + 2} is late for alice`);
      line('ERROR', names[(i + 3) % n]!, `Parcel ${i + 3} was refused at Dover`);
    }
  }
  return { run: n === 1 ? oneSite : fourSites, flush };
}
