import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../host/paths.ts';
import { Workspace } from '../testing/workspace.ts';
import { chooseCell, parseWanted } from './choose.ts';

const PLANTED = readFileSync(join(PACKAGE_ROOT, 'machines/reduceron/testing/Planted.hs'), 'utf8');

/** The rows of a table in the terminal, with the total last. */
const rowsOf = (text: string, title: string) =>
  text
    .split(`${title}\n`)[1]!
    .split('\n\n')[0]!
    .split('\n')
    .slice(1)
    .filter((line) => !line.startsWith('--'))
    .map((line) => line.split(/ {2,}/))
    .map(([name, ...numbers]) => ({
      name,
      numbers: numbers.slice(0, 3).map((one) => Number(one.replaceAll(',', '').replace('−', '-'))),
    }));

test('a slow function that is inlined away ranks first, and the parts add up', async () => {
  const workspace = new Workspace({ 'P.hs': PLANTED });
  const { records } = await workspace.run(`programs: { program: ./P.hs, defines: { SLOW: $body } }
sweep: { body: [x, busy x] }
with: { supercompile: supero, profile: ifl2007 }
breakdown: false`);
  const { stdout, stderr } = await workspace.cli(['explain', 'out', 'P', 'body=x', 'body=busy x']);
  const rows = rowsOf(stdout + stderr, 'Cycles by source function');
  expect(rows[0]!.name).toBe('Main.busy');
  const totals = records.map(({ metrics }) => (metrics as { cycles: { total: number } }).cycles.total);
  expect(rows.pop()!.numbers).toEqual([...totals, totals[1]! - totals[0]!]);
  expect([0, 1].map((side) => rows.reduce((sum, { numbers }) => sum + numbers[side]!, 0))).toEqual(totals);
  expect(stdout).toMatch(/Core of Main.busy\nA +\| B\n\(it has no code here\) +\| /);
});

test('across folders, a cell whose source has changed is shown as it was stored', async () => {
  const workspace = new Workspace({ 'P.hs': PLANTED.replace('SLOW', 'x') });
  await workspace.run('programs: ./P.hs', { out: workspace.path('before') });
  workspace.write({ 'P.hs': PLANTED.replace('SLOW', 'spin 20 x') });
  await workspace.run('programs: ./P.hs', { out: workspace.path('after') });
  const { stdout } = await workspace.cli(['explain', 'before', 'after', 'P.hs']);
  expect(stdout).toContain('Note: A is as it was stored');
  expect(rowsOf(stdout, 'Cycles by source function')[0]!.name).toBe('Main.spin');
});

const records = ['baseline', 'wide'].flatMap((machine) =>
  ['off', 'mine'].map((pass) => ({
    format: 1 as const,
    program: 'g/p',
    variant: { machine, pass },
    status: 'ok' as const,
    metrics: { cycles: { total: 1 } },
  })),
);
const choose = (a: string, b: string) => chooseCell(records, 'p', parseWanted(a), parseWanted(b)).variant;

test('what one cell is told holds for the other too, and what is left open is asked for', () => {
  expect(choose('pass=mine', 'pass=off, machine=Wide')).toEqual({ machine: 'wide', pass: 'mine' });
  expect(() => choose('pass=mine', 'pass=off')).toThrow('2 cells of g/p match; also give machine (baseline or wide)');
  expect(() => choose('pas=mine', '')).toThrow('did you mean "pass"');
  expect(() => choose('mine', '')).toThrow('expected FACTOR=VALUE');
});
