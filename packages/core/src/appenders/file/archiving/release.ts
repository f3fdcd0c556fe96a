/** Smaller buffers are left to the garbage collector. */
const LEAST_BYTES = 256 * 1024;

let closedPort: InstanceType<typeof MessageChannel>['port1'] | undefined;

/**
 * Frees the memory behind `bytes` immediately. If left to the garbage collector, a few megabytes of buffers trigger a
 * full collection, which pauses the whole program. Nothing may use the memory afterwards, including the thread pool.
 */
export function release(bytes: Buffer): void {
  if (bytes.buffer.byteLength < LEAST_BYTES) return;
  try {
    if (!closedPort) (closedPort = new MessageChannel().port1).close();
    // A buffer that is transferred through a closed port is freed. Node 20 has no `ArrayBuffer.prototype.transfer`.
    closedPort.postMessage(undefined, [bytes.buffer as ArrayBuffer]);
  } catch {
    // Node refuses to transfer the pool that small Buffers share. This is only an optimization, so failure is ignored.
  }
}
