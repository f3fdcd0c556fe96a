/** Less than this is no burden to the collector. */
const LEAST_BYTES = 256 * 1024;

let closedPort: InstanceType<typeof MessageChannel>['port1'] | undefined;

/**
 * Frees the memory behind `bytes` at once. Left to the collector, a few megabytes of it bring on a full collection,
 * which stops the whole program. Nothing may use that memory any more, and least of all the thread pool.
 */
export function release(bytes: Buffer): void {
  if (bytes.buffer.byteLength < LEAST_BYTES) return;
  try {
    if (!closedPort) (closedPort = new MessageChannel().port1).close();
    // What is sent through a closed port is dropped. Node 20 has no `ArrayBuffer.prototype.transfer`.
    closedPort.postMessage(undefined, [bytes.buffer as ArrayBuffer]);
  } catch {
    // Node refuses memory that it shares among small Buffers. This only saves time, and must never fail an archive.
  }
}
