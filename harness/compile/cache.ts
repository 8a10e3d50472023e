// Compiled images, kept between runs. A cache that is missing, damaged or read-only costs time and nothing else.
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import writeFileAtomic from 'write-file-atomic';
import { cacheDirectory } from '../../compiler/cache-directory.js';
import type { Read } from '../../results/record.ts';
import type { Context } from '../job/context.ts';
import { sha256 } from '../basics/hash.ts';
import { checker } from '../host/reads.ts';
import type { TimedImage } from './image.ts';

const CHECKSUM_LENGTH = 64;

export interface Entry extends TimedImage {
  /** What its plug-ins read. */
  readonly reads: readonly Read[];
}

type Scope = Partial<Pick<Context, 'scratch' | 'recorded' | 'fresh'>>;

function lastingFile(key: string): string {
  return join(cacheDirectory(), 'images', key);
}

/** The cells of one run share an image here when no image from an earlier run may be used. */
function fileOfRun(key: string, { scratch, recorded }: Scope): string | undefined {
  return recorded && scratch !== undefined ? join(scratch, `image-${key}`) : undefined;
}

export function cachedImage(key: string, scope: Scope = {}): Entry | undefined {
  const holds = checker();
  const lasting = scope.fresh ? undefined : read(lastingFile(key));
  return lasting?.reads.every((one) => holds(one, '.')) ? lasting : read(fileOfRun(key, scope));
}

export function cacheImage(key: string, entry: Entry, scope: Scope = {}): void {
  const canLast = entry.reads.every(({ kind }) => kind !== 'unseen');
  if (canLast) write(lastingFile(key), entry);
  if (!canLast || scope.fresh) write(fileOfRun(key, scope), entry);
}

function read(file?: string): Entry | undefined {
  if (file === undefined) return undefined;
  try {
    const bytes = readFileSync(file);
    const body = bytes.subarray(CHECKSUM_LENGTH);
    return bytes.toString('latin1', 0, CHECKSUM_LENGTH) === sha256([body]) ? deserialize(body) : undefined;
  } catch {
    return undefined;
  }
}

function write(file: string | undefined, entry: Entry): void {
  if (file === undefined) return;
  const body = serialize(entry);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileAtomic.sync(file, Buffer.concat([Buffer.from(sha256([body])), body]));
  } catch {
    // It will be compiled again.
  }
}
