// Checked library modules on disk, by the version of the front end and their own text. A cache that is missing,
// damaged or not writable only costs time.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import writeFileAtomic from 'write-file-atomic';
import { cacheDirectory } from '../cache-directory.js';
import type { Target } from '../core/target.ts';
import { fingerprint } from '../fingerprint.ts';
import type { Compiled } from './front-end.ts';

export interface Stored extends Compiled {
  /** The stamp that each module it imports had when it was checked. */
  readonly imports: ReadonlyMap<string, string>;
}

const FRONT_END = ['known.ts', 'core', 'desugar', 'modules', 'scope', 'source', 'syntax', 'types'];
const CHECKSUM_BYTES = 32;

function pathOf(name: string, text: string, target: Target): string {
  const version = fingerprint(FRONT_END.map((part) => `compiler/${part}`));
  return join(cacheDirectory(), 'library', version.slice(0, 32), libraryKey(target), `${name}-${stampOf([text])}`);
}

/** All that a checked module can depend on. */
export function libraryKey({ primitives, integerBits }: Target): string {
  return `${primitives}-${integerBits}`;
}

export function readStored(name: string, text: string, target: Target): Stored | undefined {
  try {
    const bytes = readFileSync(pathOf(name, text, target));
    const payload = bytes.subarray(CHECKSUM_BYTES);
    return checksum(payload).equals(bytes.subarray(0, CHECKSUM_BYTES)) ? (deserialize(payload) as Stored) : undefined;
  } catch {
    return undefined;
  }
}

export function writeStored(stored: Stored, text: string, target: Target): void {
  const path = pathOf(stored.name, text, target);
  const payload = serialize(stored);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileAtomic.sync(path, Buffer.concat([checksum(payload), payload]), { fsync: false });
  } catch {
    // It will be checked again.
  }
}

export function stampOf(parts: readonly string[]): string {
  return createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 32);
}

function checksum(payload: Uint8Array): Buffer {
  return createHash('sha256').update(payload).digest();
}
