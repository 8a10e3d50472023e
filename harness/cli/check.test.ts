import { expect, test } from 'vitest';
import { vector, Workspace } from '../testing/workspace.ts';

function check(experiment: string, env?: NodeJS.ProcessEnv) {
  const workspace = new Workspace({ 'fib.red': vector('fib1'), 'e.yaml': experiment });
  return workspace.cli(['check', 'e.yaml'], { env });
}

test.each([
  ['programs: reduceron/queens\nwith: { backend: rtl, machine.width: 4 }', 'has no circuit with machine.width=4'],
  ['programs: reduceron/queens\nwith: { backend: fpga, machine.swap: 1 }', 'has no circuit with machine.swap=1'],
  [
    'programs: ./fib.red\nmatrix: { backend: [ghc, reference] }',
    'this is an image; the reference back end evaluates Core',
  ],
  ['programs: ./fib.red\nwith: { supercompile: supero }', 'supercompile cannot be applied to an image'],
])('an experiment none of whose cells can run is a mistake: %j', async (experiment, reason) => {
  const { status, stdout, stderr } = await check(experiment);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^error: no cell of e.yaml can run: /);
  expect(stderr).toContain(reason);
});

test('one with some cells that can run passes, and the others are counted', async () => {
  expect(await check('programs: ./fib.red\nmatrix: { backend: [sim, ghc] }')).toMatchObject({
    status: 0,
    stdout: 'e.yaml: ok (1 program, 2 cells, of which 1 cannot run: GHC needs a source file, and this is an image)\n',
  });
});

test('a tool that this machine lacks is no mistake', async () => {
  expect(await check('programs: reduceron/queens\nmatrix: { backend: [rtl, ghc] }', { PATH: '' })).toMatchObject({
    status: 0,
    stdout: 'e.yaml: ok (1 program, 2 cells)\n',
  });
});
