// The files that a program sees. Unless real writes are allowed, what it writes stays in memory, where it can read it
// back, so that a benchmark leaves nothing behind and two runs of it cannot disturb each other.
import { closeSync, fstatSync, openSync, readFileSync, readSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { openErrors, type OpenMode } from '../../compiler/primitives/system.ts';
import type { SimulateOptions } from '../options.ts';
import { Reader, Writer } from './channels.ts';
import { fileFailed } from './interruption.ts';

/** The most that one run may write to memory. */
const OVERLAY_MEGABYTES = 1024;

const ERRORS: Readonly<Record<string, number>> = {
  ENOENT: openErrors.doesNotExist,
  EACCES: openErrors.permissionDenied,
  EPERM: openErrors.permissionDenied,
  EROFS: openErrors.permissionDenied,
  EISDIR: openErrors.isDirectory,
};

export class Files {
  /** By absolute path, in the pieces in which they were written. */
  private readonly overlay = new Map<string, Uint8Array[]>();
  private overlayBytes = 0;

  constructor(
    private readonly directory: string,
    private readonly realWrites: boolean,
    private readonly onLook: SimulateOptions['onLook'],
  ) {}

  /** Gives one of `openErrors` if it cannot be opened. */
  open(name: string, mode: OpenMode): Reader | Writer | number {
    if (name === '') return openErrors.doesNotExist;
    const path = resolve(this.directory, name);
    if (!this.overlay.has(path)) {
      if (mode !== 'read') this.onLook?.('entry', dirname(name));
      this.onLook?.(mode === 'write' ? 'entry' : 'file', name);
    }
    try {
      if (mode === 'read') return this.overlay.has(path) ? readPieces(this.overlay.get(path)!) : readFile(path);
      return this.realWrites ? writeFile(path, mode) : this.writeOverlay(path, mode);
    } catch (error) {
      return ERRORS[(error as NodeJS.ErrnoException).code ?? ''] ?? openErrors.other;
    }
  }

  private writeOverlay(path: string, mode: OpenMode): Writer | number {
    if (!statSync(dirname(path)).isDirectory()) return openErrors.other;
    const real = statSync(path, { throwIfNoEntry: false });
    if (real?.isDirectory()) return openErrors.isDirectory;
    const pieces: Uint8Array[] =
      mode === 'write' ? [] : (this.overlay.get(path) ?? (real?.isFile() ? [readFileSync(path)] : []));
    if (mode === 'write') for (const { length } of this.overlay.get(path) ?? []) this.overlayBytes -= length;
    this.overlay.set(path, pieces);
    return new Writer((bytes) => {
      this.overlayBytes += bytes.length;
      if (this.overlayBytes > OVERLAY_MEGABYTES * 2 ** 20) {
        throw fileFailed(path, `its files are kept in memory, and hold over ${OVERLAY_MEGABYTES} MB`);
      }
      pieces.push(bytes.slice());
    });
  }
}

/** An error on a file that is open, such as a full disk, ends the run. */
function using<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fileFailed(path, (error as Error).message);
  }
}

function readPieces(pieces: readonly Uint8Array[]): Reader {
  let rest = Buffer.concat(pieces);
  return new Reader((buffer) => {
    const count = rest.copy(buffer);
    rest = rest.subarray(count);
    return count;
  });
}

function readFile(path: string): Reader | number {
  let descriptor: number | undefined = openSync(path, 'r');
  function close(): void {
    if (descriptor !== undefined) closeSync(descriptor);
    descriptor = undefined;
  }
  if (fstatSync(descriptor).isDirectory()) {
    close();
    return openErrors.isDirectory;
  }
  // `readFile` never closes its handle: that happens at the end of the file.
  return new Reader((buffer) => {
    const count = using(path, () => readSync(descriptor!, buffer));
    if (count === 0) close();
    return count;
  }, close);
}

function writeFile(path: string, mode: OpenMode): Writer {
  const descriptor = openSync(path, mode === 'write' ? 'w' : 'a');
  return new Writer(
    (bytes) => using(path, () => writeFileSync(descriptor, bytes)),
    () => closeSync(descriptor),
  );
}
