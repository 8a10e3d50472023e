// A job's image: read from a `.red` file, found in the cache, or compiled.
import { BadImage } from '../../machines/bad-image.ts';
import type { Context } from '../job/context.ts';
import type { Job } from '../job/job.ts';
import { chunksOf } from '../basics/hash.ts';
import { isImage } from '../programs/source-kinds.ts';
import type { Account } from './account.ts';
import { type ImageFormat, loaded } from '../../machines/machine.ts';
import { withProfile } from './machine.ts';

export interface TimedImage {
  readonly image: unknown;
  /** What the compilation took when it was done. */
  readonly seconds: number;
  /** Absent for an image that came as one. */
  readonly account?: Account;
}

export type Inspection = Partial<
  Pick<Context, 'checkCore' | 'afterPass' | 'onRead' | 'scratch' | 'recorded' | 'fresh'>
>;

export async function imageOf(job: Job, inspection: Inspection = {}): Promise<TimedImage> {
  if (isImage(job.main)) {
    const format = await withProfile(job.machine, inspection.onRead, (profile) => loaded(profile.format!));
    return { image: readImage(job.main, format), seconds: 0 };
  }
  const { compiledImage } = await import('./compile.ts');
  return compiledImage(job, inspection);
}

function readImage(file: string, format: ImageFormat): unknown {
  const chunks: Uint8Array[] = [];
  for (const chunk of chunksOf(file)) {
    chunks.push(chunk);
    if (chunks.reduce((bytes, { length }) => bytes + length, 0) > format.largestBytes) break;
  }
  try {
    return format.read(Buffer.concat(chunks));
  } catch (error) {
    throw error instanceof BadImage ? new BadImage(`${file}: ${error.message}`) : error;
  }
}
