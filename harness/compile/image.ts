// A job's image: read from a `.red` file, found in the cache, or compiled.
import { BadImage, type Image, LARGEST_RED_BYTES, readRed } from '../../hdl/isa/index.ts';
import type { Context, Job } from '../backends/backend.ts';
import { chunksOf } from '../hash.ts';
import { isImage } from '../programs/source-kinds.ts';
import type { Account } from './account.ts';

export interface TimedImage {
  readonly image: Image;
  /** What the compilation took when it was done. */
  readonly seconds: number;
  /** Absent for an image that came as one. */
  readonly account?: Account;
}

export type Inspection = Partial<
  Pick<Context, 'checkCore' | 'afterPass' | 'onRead' | 'scratch' | 'recorded' | 'fresh'>
>;

export async function imageOf(job: Job, inspection: Inspection = {}): Promise<TimedImage> {
  if (isImage(job.main)) return { image: readImage(job.main), seconds: 0 };
  const { compiledImage } = await import('./compile.ts');
  return compiledImage(job, inspection);
}

function readImage(file: string): Image {
  const chunks: Uint8Array[] = [];
  for (const chunk of chunksOf(file)) {
    chunks.push(chunk);
    if (chunks.reduce((bytes, { length }) => bytes + length, 0) > LARGEST_RED_BYTES) break;
  }
  try {
    return readRed(Buffer.concat(chunks));
  } catch (error) {
    throw error instanceof BadImage ? new BadImage(`${file}: ${error.message}`) : error;
  }
}
