import { dirname } from 'node:path';
import type { Read, ResultRecord } from '../../results/record.ts';
import type { Holds } from '../host/reads.ts';
import type { Cell } from './cell.ts';

/** The first of the record's reads that would not find the same if this cell ran now. */
export function staleRead(
  { reads }: Pick<ResultRecord, 'reads'>,
  { job, input }: Cell,
  holds: Holds,
): Read | undefined {
  return reads?.find((read) => {
    const part = read.part === undefined ? undefined : input[read.part];
    return !holds(read, part?.kind === 'generator' ? dirname(part.file) : job.folder);
  });
}
