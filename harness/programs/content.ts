// The bytes of a text or a file that may be repeated, without holding them all.
import { readFileSync, statSync } from 'node:fs';
import { chunksOf } from '../basics/hash.ts';
import type { StoredPart } from './benchmark.ts';

const BLOCK_BYTES = 256 * 1024;

export function sizeOfStored(part: StoredPart): number {
  return unitSize(part) * part.repeat;
}

function unitSize(part: StoredPart): number {
  if (part.kind === 'text') return Buffer.byteLength(part.text);
  return statSync(part.file, { throwIfNoEntry: false })?.size ?? 0;
}

export function* chunksOfStored(part: StoredPart): Generator<Uint8Array> {
  const size = unitSize(part);
  if (part.kind === 'file' && size > BLOCK_BYTES) {
    for (let done = 0; done < part.repeat; done++) yield* chunksOf(part.file);
    return;
  }
  if (size === 0) return;
  const unit = part.kind === 'text' ? Buffer.from(part.text) : readFileSync(part.file);
  const copies = Math.min(part.repeat, Math.ceil(BLOCK_BYTES / size));
  const block = Buffer.alloc(copies * size, unit);
  for (let left = part.repeat; left > 0; left -= copies) yield block.subarray(0, Math.min(left, copies) * size);
}
