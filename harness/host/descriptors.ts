// Blocking input and output, for a simulator that cannot wait for a callback.
import { readSync, writeSync } from 'node:fs';

const sleeper = new Int32Array(new SharedArrayBuffer(4));
const PAUSE_MILLISECONDS = 2;

/** A terminal or a pipe may have been left non-blocking by whoever shares it. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN' && code !== 'EINTR') throw error;
      Atomics.wait(sleeper, 0, 0, PAUSE_MILLISECONDS);
    }
  }
}

/** Waits for at least one byte, and gives 0 at the end of the input. */
export function readSome(descriptor: number, buffer: Uint8Array): number {
  return whenReady(() => readSync(descriptor, buffer));
}

export function writeAll(descriptor: number, data: Uint8Array | string): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
}
