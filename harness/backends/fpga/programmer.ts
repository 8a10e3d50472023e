// Puts a machine on a board.
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import { bitstreamName, type Build } from '../../../hdl/boards/boards.ts';
import { targetOf } from '../../../hdl/synthesis/targets.ts';
import { kindOf } from '../../host/paths.ts';
import { requireTools, route, tooSlow } from './flow.ts';
import type { Context } from '../../job/context.ts';
import { Unavailable } from '../../basics/errors.ts';
import { buildFolder } from '../rtl-job.ts';
import type { Setup } from './setup.ts';

const PROGRAMMER = 'openFPGALoader';
const LONGEST_MINUTES = 10;
const KEPT_OUTPUT = 600;

export async function program(setup: Setup, build: Build, context: Context): Promise<void> {
  requireTools([PROGRAMMER]);
  const bitstream = await bitstreamFor(setup, build, context);
  const { failed, timedOut, all } = await execa(PROGRAMMER, ['--board', setup.board.loaderName, bitstream], {
    all: true,
    reject: false,
    stdin: 'ignore',
    timeout: LONGEST_MINUTES * 60_000,
  });
  if (timedOut) throw new Unavailable(`${PROGRAMMER} had not finished after ${LONGEST_MINUTES} minutes`);
  if (failed) throw new Unavailable(`${PROGRAMMER} failed: ${all.slice(-KEPT_OUTPUT).trim()}`);
}

async function bitstreamFor({ board, bitstreams }: Setup, build: Build, context: Context): Promise<string> {
  if (bitstreams !== undefined) {
    const file = join(bitstreams, bitstreamName(board, build));
    if (kindOf(file) !== 'file') throw new Unavailable(`there is no file ${file}; see THUNKBENCH_BITSTREAMS`);
    return resolve(file);
  }
  const target = targetOf(board);
  const routed = await route(target, build, await buildFolder(context));
  if (routed.bitstream === undefined) throw new Unavailable(tooSlow(target.layout!, routed));
  return routed.bitstream;
}
