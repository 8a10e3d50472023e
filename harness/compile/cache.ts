// Compiled images, kept between runs. A cache that is missing, damaged or read-only costs time and nothing else.
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { cacheDirectory } from '../../compiler/cache-directory.js';
import { replaceFile } from '../../results/replace-file.ts';
import { sha256 } from '../hash.ts';
import type { TimedImage } from './image.ts';

const CHECKSUM_LENGTH = 64;

function fileFor(key: string): string {
  return join(cacheDirectory(), 'images', key);
}

export function cachedImage(key: string): TimedImage | undefined {
  try {
    const bytes = readFileSync(fileFor(key));
    const body = bytes.subarray(CHECKSUM_LENGTH);
    return bytes.toString('latin1', 0, CHECKSUM_LENGTH) === sha256([body]) ? deserialize(body) : undefined;
  } catch {
    return undefined;
  }
}

export function cacheImage(key: string, image: TimedImage): void {
  const body = serialize(image);
  try {
    mkdirSync(dirname(fileFor(key)), { recursive: true });
    replaceFile(fileFor(key), Buffer.concat([Buffer.from(sha256([body])), body]));
  } catch {
    // It will be compiled again.
  }
}
