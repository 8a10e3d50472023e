import { createHash } from 'node:crypto';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { placeOf } from '../../results/record.ts';
import { ghcFlags } from '../job/ghc-flags.ts';
import { builtInFile } from '../load/built-in.ts';
import { loadExperiment } from '../load/load.ts';
import { STANDARD_SIZES } from '../programs/benchmark.ts';
import { inputFile } from '../cells/input.ts';
import { planOf } from '../run/plan.ts';
import { Workspace } from '../testing/workspace.ts';
import { readReference } from './reference.ts';

// What these print changes with the point of the sweep, so a run has only the reference results to check it against.
test.each(['graph-parsers', 'lazy-contracts', 'oracle-debugging'])(
  'the reference outputs of %s are what GHC prints',
  async (name) => {
    const workspace = new Workspace();
    const executable = workspace.path('main');
    for (const size of STANDARD_SIZES) {
      const { cells } = await planOf(await loadExperiment(builtInFile(name), { size }));
      const { job } = cells[0];
      await execa('ghc', ['-v0', ...ghcFlags(job), '-outputdir', workspace.path('build'), '-o', executable, job.main]);
      const printed = new Map();
      for (const cell of cells) {
        const { stdout } = await execa(executable, cell.job.args, {
          inputFile: await inputFile(cell.input, { scratch: workspace.root }, () => {}),
          cwd: cell.job.folder,
          stripFinalNewline: false,
        });
        printed.set(cell.key, createHash('sha256').update(stdout).digest('hex'));
      }
      expect(new Map(readReference(name, size).map((record) => [placeOf(record), record.output.sha256]))).toEqual(
        printed,
      );
    }
  },
);
