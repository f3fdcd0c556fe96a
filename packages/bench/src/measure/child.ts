import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** A child process that stays alive between turns, to keep its optimised code. It exchanges one number per line. */
export class Child {
  readonly #process;
  readonly #answers;
  readonly #closed;

  constructor(command: string, args: readonly string[], cwd: string) {
    // The child must not inherit a terminal, because decaflog does not batch there.
    this.#process = spawn(command, args, { cwd });
    this.#process.stderr.on('data', (chunk: Buffer) => process.stderr.write(chunk));
    this.#answers = createInterface({ input: this.#process.stdout })[Symbol.asyncIterator]();
    this.#closed = once(this.#process, 'close');
    // If the process has died, `read` reports it, so the write error can be ignored.
    this.#process.stdin.on('error', () => {});
  }

  async read(): Promise<number> {
    const { value } = await this.#answers.next();
    if (Number.isNaN(Number(value))) throw new Error(`${this.#process.spawnargs.join(' ')} answered ${value}`);
    return Number(value);
  }

  ask(count: number): Promise<number> {
    this.#process.stdin.write(`${count}\n`);
    return this.read();
  }

  async end(): Promise<void> {
    this.#process.stdin.end();
    await this.#closed;
  }
}

/** Runs Node until it exits, and returns the numbers that it wrote to stderr. */
export function runOnce(args: readonly string[], cwd: string): number[] {
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (status !== 0 || !/^[\d. ]+$/.test(stderr)) throw new Error(`${args.join(' ')} failed:\n${stderr}`);
  return stderr.split(' ').map(Number);
}
