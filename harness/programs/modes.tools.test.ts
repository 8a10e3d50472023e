// These need Node alone, but take minutes.
import { expect, test } from 'vitest';
import { SUPERCOMPILE_MODES } from '../../compiler/options.ts';
import { MACHINES } from '../../machines/reduceron/isa/variants.ts';
import { Workspace } from '../testing/workspace.ts';
import { corpus } from './index.ts';

test('every program of the corpus prints its expected output on both machines and in every mode', async () => {
  // The reference results of `reproduce supercompiler` hold the imaginary programs to the same.
  const programs = corpus()
    .map(({ name }) => name)
    .filter((name) => !name.startsWith('imaginary/'));
  const matrix = { machine: MACHINES, supercompile: SUPERCOMPILE_MODES };
  const experiment = { programs, size: 'quick', matrix, breakdown: false, timeout: '5m' };
  const { records } = await new Workspace().run(JSON.stringify(experiment), { jobs: undefined });
  expect(records.filter(({ status, checked }) => status !== 'ok' || checked !== 'expected')).toEqual([]);
  expect(records).toHaveLength(programs.length * MACHINES.length * SUPERCOMPILE_MODES.length);
}, 1_500_000);
