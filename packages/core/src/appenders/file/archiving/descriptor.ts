import { fs } from '../../../platform/file-system';
import type { Step } from './work';

type Done<T> = (error: Error | null, result: T) => void;

/**
 * An open file whose operations are Steps. Each operation has its own file position and buffer, so it is harmless if
 * both the synchronous and the asynchronous form of a step run.
 */
export class Descriptor {
  #inFlight = 0;
  #closed = false;

  constructor(readonly fd: number) {}

  read(position: number, length: number): Step<Buffer> {
    return this.#step(
      () => {
        const chunk = Buffer.allocUnsafe(length);
        return chunk.subarray(0, fs.readSync(this.fd, chunk, 0, length, position));
      },
      (done) => {
        const chunk = Buffer.allocUnsafe(length);
        fs.read(this.fd, chunk, 0, length, position, (error, count) => done(error, chunk.subarray(0, count)));
      },
    );
  }

  /** The step's result is the number of bytes written. */
  write(bytes: Buffer, position: number): Step<number> {
    return this.#step(
      () => fs.writeSync(this.fd, bytes, 0, bytes.length, position),
      (done) => fs.write(this.fd, bytes, 0, bytes.length, position, done),
    );
  }

  sync(): Step<void> {
    return this.#step(
      () => fs.fsyncSync(this.fd),
      (done) => fs.fsync(this.fd, done),
    );
  }

  /**
   * Closes the file once pending operations finish. They could otherwise reach the next file that gets this descriptor
   * number.
   */
  close(): void {
    this.#closed = true;
    if (this.#inFlight === 0) fs.closeSync(this.fd);
  }

  #step<T>(now: () => T, start: (done: Done<T>) => void): Step<T> {
    const later = async (): Promise<T> => {
      this.#inFlight++;
      try {
        return await new Promise<T>((resolve, reject) => {
          start((error, result) => (error ? reject(error) : resolve(result)));
        });
      } finally {
        this.#inFlight--;
        if (this.#closed) this.close();
      }
    };
    return { now, later };
  }
}
