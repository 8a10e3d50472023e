import { expect, test } from 'vitest';
import { Workspace } from '../testing/workspace.ts';
import { differences, readReference } from './reference.ts';

// One paper for each profile. reproduce.tools.test.ts has them all.
test.each(['reduceron', 'oracle-debugging'])(
  'the quick reference results of %s are current; if not, run `npm run reference`',
  async (name) => {
    const workspace = new Workspace();
    const { status, stdout } = await workspace.cli(['reproduce', name, '--size', 'quick']);
    expect(differences(readReference(name, 'quick') ?? [], workspace.records(`out/${name}`))).toEqual([]);
    expect(stdout.trimEnd()).toMatch(/at size quick: all \d+ results are identical to the reference results\.$/);
    expect(status).toBe(0);
  },
);

test('one cycle, a status, an output or a missing cell is a difference, and a time is not', () => {
  const [a, b, c, d, e, ...rest] = readReference('reduceron', 'quick')!;
  const { cycles } = a!.metrics as { cycles: { gc: number } };
  const measured = [
    { ...a!, metrics: { ...a!.metrics, cycles: { ...cycles, gc: cycles.gc + 1 } } },
    { ...b!, status: 'timeout' as const },
    { ...c!, output: { sha256: 'other' } },
    { ...e!, metrics: { ...e!.metrics, seconds: { run: 1 } } },
  ];
  expect(differences([a!, b!, c!, d!, e!, ...rest], [...measured, ...rest])).toEqual([
    expect.stringMatching(/cycles.gc is [\d,]+, but [\d,]+ in the reference/),
    expect.stringMatching(/timeout, but ok/),
    expect.stringMatching(/its output/),
    expect.stringMatching(/was not run/),
  ]);
});
