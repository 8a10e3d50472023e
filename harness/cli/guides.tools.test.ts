// The guides are followed word for word: each file that they give is saved, and each command is run.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { metricOf } from '../../results/metrics.ts';
import { PACKAGE_ROOT } from '../host/paths.ts';
import { BIN, type Files, Workspace } from '../testing/workspace.ts';

const cycles = (workspace: Workspace, folder: string, program: string) =>
  workspace
    .records(folder)
    .filter((record) => record.program === program)
    .map((record) => metricOf(record, 'cycles.total')!);

/** With only Node on the path, so the outcome does not depend on whether GHC is installed. */
async function follow(guide: string, files: Files = {}) {
  const workspace = new Workspace({ 'bin/.keep': '', ...files });
  symlinkSync(BIN, workspace.path('bin/thunkbench'));
  symlinkSync(process.execPath, workspace.path('bin/node'));
  const text = readFileSync(join(PACKAGE_ROOT, 'docs', guide), 'utf8');
  let printed = '';
  for (const [, file, language, body] of text.matchAll(/(?:`([^`\s]+)`:\n\n)?```(\w+)\n(.*?)```/gs)) {
    if (language !== 'sh') {
      workspace.write({ [file!]: body! });
      continue;
    }
    const ended = await workspace.start('/bin/sh', ['-ec', body!], { input: '', env: { PATH: workspace.path('bin') } })
      .ended;
    expect(ended.status, `${body}${ended.stderr}`).toBe(0);
    printed += ended.stdout;
  }
  return { workspace, printed };
}

test('adding a benchmark', async () => {
  const { workspace, printed } = await follow('adding-a-benchmark.md');
  expect(printed).toMatch(/^118\n/);
  expect(workspace.read('stats.json')).toContain('Main.steps');
  expect(workspace.records('out/collatz').map(({ checked }) => checked)).toEqual(['expected', 'expected']);
  expect(cycles(workspace, 'out/growth', 'collatz')).toHaveLength(6);
});

test('comparing your own optimisation', async () => {
  const { workspace, printed } = await follow('comparing-an-optimisation.md');
  expect(printed).toContain('\n5450\n');
  const [without, withPass] = cycles(workspace, 'before', 'Area');
  expect(withPass).toBeLessThan(without!);
});

test('varying the machine', async () => {
  const example = readFileSync(join(PACKAGE_ROOT, 'examples/machine/g-machine.ts'));
  const { workspace, printed } = await follow('machines.md', { 'g-machine.ts': example });
  expect(printed).toMatch(/^500\n500\n/);
  const [eight, four, noSwap] = ['eight', 'four', 'no-swap'].map((name) => JSON.parse(workspace.read(`${name}.json`)));
  expect(four.transitions).toEqual(eight.transitions);
  expect(four.cycles.total).toBeGreaterThan(eight.cycles.total);
  expect(noSwap).toMatchObject({ basis: 'model', cycles: { total: eight.cycles.total - eight.cycles.swap } });
  expect(cycles(workspace, 'out/width', 'Length').slice(1)).toEqual([four.cycles.total, eight.cycles.total]);
  expect(workspace.read('out/width/report/report.md')).toContain('Total cycles against machine.width');
  expect(workspace.records('out/half').map(({ variant }) => variant.machine)).toEqual(['wide', 'half', 'distant']);
  expect(workspace.records('out/g').map(({ basis, checked }) => `${basis} ${checked}`)).toEqual([
    'circuit expected',
    'model expected',
  ]);
  expect(workspace.read('out/g/report/report.md')).toMatch(/Build.*Update/);
  expect(workspace.read('length.g')).toContain('mkap');
});

test('the example inliner keeps every answer and saves cycles', async () => {
  const workspace = new Workspace();
  const example = readFileSync(join(PACKAGE_ROOT, 'examples/inliner/experiment.yaml'), 'utf8');
  workspace.write({ 'inline.ts': readFileSync(join(PACKAGE_ROOT, 'examples/inliner/inline.ts')) });
  const { records } = await workspace.run(`${example}exclude: { machine: baseline }`, { jobs: 2 });
  expect(new Set(records.map(({ checked }) => checked))).toEqual(new Set(['expected']));
  const [without, withPass] = cycles(workspace, 'out', 'reduceron/queens');
  expect(withPass).toBeLessThan(without!);
});
