import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { metricOf } from '../../results/metrics.ts';
import { compareFolders } from '../compare/compare.ts';
import { readFolder } from '../../results/folder.ts';
import { PACKAGE_ROOT } from '../host/paths.ts';
import { Workspace } from '../testing/workspace.ts';

const SUM = { 'Sum.fl': 'down n = if (==) n 0 then 0 else (+) n (down ((-) n 1))\nmain = down 100\n' };
const G_MACHINE = readFileSync(join(PACKAGE_ROOT, 'examples/machine/g-machine.ts'), 'utf8');
const OPTIONS = 'export default (program, options) => { throw new Error(JSON.stringify(options)); };';

const variantsOf = async (workspace: Workspace, keys: string) =>
  (await workspace.cells(`programs: ./Sum.fl\n${keys}`)).map(({ label: { variant } }) => {
    const { supercompile, lift, backend, ...rest } = variant;
    return Object.entries(rest)
      .map(([name, level]) => `${name}=${level}`)
      .join(' ');
  });

describe('variants', () => {
  test('have a parameter only where it is set and read', async () => {
    const workspace = new Workspace({ ...SUM, 'g.ts': G_MACHINE, 'p.ts': OPTIONS });
    const keys = 'machines: { g: ./g.ts }\npasses: { p: ./p.ts }\nmatrix: { machine.width: [2, 4], p.n: [1] }';
    expect((await variantsOf(workspace, keys)).sort()).toEqual([
      'machine=g pass=off',
      'machine=g pass=p p.n=1',
      'machine=wide profile=large machine.width=2 pass=off',
      'machine=wide profile=large machine.width=2 pass=p p.n=1',
      'machine=wide profile=large machine.width=4 pass=off',
      'machine=wide profile=large machine.width=4 pass=p p.n=1',
    ]);
    expect(await variantsOf(workspace, '')).toEqual(['machine=wide profile=large']);
  });

  test("a user's factor, swept parameter or pass hides a newer name of ours", async () => {
    const workspace = new Workspace({ ...SUM, 'p.ts': OPTIONS, 'Q.hs': '' });
    const [, own] = await workspace.cells('programs: ./Sum.fl\nmodules: { optimise: { off: {}, on: { Q: ./Q.hs } } }');
    expect([own!.label.variant.optimise, own!.job.optimise]).toEqual(['on', undefined]);
    const swept = 'programs: { program: ./Sum.fl, args: $optimise }\nsweep: { optimise: [1, 2] }';
    expect((await workspace.cells(swept)).map(({ job }) => job.args)).toEqual([['1'], ['2']]);
    const [, { job }] = (await workspace.cells(
      'programs: ./Sum.fl\npasses: { machine: ./p.ts }\nwith: { machine.width: 2 }',
    )) as never[];
    expect(job).toMatchObject({ passes: [{ options: { width: 2 } }], machine: { settings: { width: 8 } } });
  });

  test.each([
    ['matrix: { machine.widht: [2] }', /^2:11 there is no factor "machine.widht"; did you mean "machine.width"/],
    ['matrix: { width: [2] }', /^2:11 .*did you mean "machine.width"/],
    ['matrix: { machine.width: [0] }', /^2:27 machine.width cannot be "0"; expected a whole number from 1 to 1024/],
    ['with: { machine.width: 2.5 }', /expected a whole number/],
    ['with: { machine.overflow: warp }', /did you mean "wrap"/],
    ['sweep: { machine.width: [2] }', /give its values under "matrix"/],
    ['machines: { half: { base: wid } }', /there is no machine "wid"; did you mean "wide"/],
    ['machines: { half: { base: wide, widht: 4 } }', /no parameter "widht"; did you mean "width"/],
    ['machines: { half: { width: 4 } }', /give either a "base"/],
    ['machines: { Wide: { base: wide, width: 4 } }', /the name "wide" is taken/],
    ['machines: { m: ./p.ts }', /the default export must be a Machine/],
    ['machines: { g: ./g.ts }\nwith: { machine: g, machine.width: 2 }', /machine.width is not a parameter of g/],
    ['metrics: [cycles.build]', /there is no metric "cycles.build"/],
    ['passes: { p: { file: ./p.ts, at: after } }', /at cannot be "after"/],
    ['passes: { p: { file: ./p.ts, options: { size: 1 } } }\nmatrix: { p.sise: [1] }', /did you mean "p.size"/],
    ['passes: { p: { file: ./p.ts, options: { size: 1 } } }\nmatrix: { p.size: [big] }', /expected a number/],
  ])('one mistake in %j', async (keys, only) => {
    const workspace = new Workspace({ ...SUM, 'g.ts': G_MACHINE, 'p.ts': OPTIONS });
    expect(await workspace.mistakes(`programs: ./Sum.fl\n${keys}`)).toEqual([expect.stringMatching(only)]);
  });
});

describe('runs', () => {
  test('a pass gets its options with their types, and says so if it reads none', async () => {
    const workspace = new Workspace({
      ...SUM,
      'p.ts': OPTIONS,
      'idle.ts': 'export default (p, n = 5) => (n === 5 ? p : null);',
      'deaf.ts': 'export default (p, _) => p;',
    });
    const { records } = await workspace.run(`programs: ./Sum.fl
passes:
  p: { file: ./p.ts, options: { n: 1, deep: false, name: x, list: [1] } }
  idle: ./idle.ts
  deaf: { file: ./deaf.ts, options: { n: 1 } }
with: { p.n: 2.5, p.deep: yes, p.name: 7 }`);
    const [, p, idle, deaf] = records;
    expect(p!.message).toContain('{"n":2.5,"deep":true,"name":"7","list":[1]}');
    expect(idle!.status).toBe('ok');
    expect(deaf!.notes).toEqual(['the pass deaf never read its option n']);
  });

  test('only the defaults have a circuit, and compare takes a default for unset', async () => {
    const workspace = new Workspace(SUM);
    const common = 'programs: ./Sum.fl\nwith: { profile: paper }\n';
    const { records } = await workspace.run(`${common}matrix: { machine.swap: [2, 3] }`);
    expect(records.map(({ basis }) => basis)).toEqual(['circuit', 'model']);
    const [two, three] = records.map((record) => metricOf(record, 'cycles.total')!);
    expect(three! - two!).toBe(metricOf(records[0]!, 'transitions.swap'));
    await workspace.run(common, { out: workspace.path('plain') });
    const { changes } = compareFolders(readFolder(workspace.path('plain')), readFolder(workspace.path('out')));
    expect(changes.map(({ after }) => after)).toEqual([two]);
  });

  test("a user's machine runs again when what it reads changes, and wrong sums are refused", async () => {
    const machine = `import { readFileSync } from 'node:fs';
import { loaded, wide } from 'thunkbench';
const { ifl2007 } = wide.profiles;
const simulator = async () => {
  const { run } = await loaded(ifl2007.simulator);
  return { run(image, settings, options) {
    const [swap, extra] = JSON.parse(readFileSync(new URL('n.json', import.meta.url), 'utf8'));
    const outcome = run(image, { ...settings, swap }, options);
    outcome.metrics.cycles.total += extra;
    return outcome;
  } };
};
export default { ...wide, profiles: { ifl2007: { ...ifl2007, simulator } } };`;
    const workspace = new Workspace({ ...SUM, 'm.ts': machine });
    const recordAt = async (numbers: string) => {
      workspace.write({ 'n.json': numbers });
      return (await workspace.run('programs: ./Sum.fl\nmachines: { m: ./m.ts }\nwith: { machine: m }')).records[0]!;
    };
    const [first, second] = [await recordAt('[2, 0]'), await recordAt('[4, 0]')];
    expect(first.basis).toBe('model');
    expect(metricOf(second, 'cycles.swap')).toBe(2 * metricOf(first, 'cycles.swap')!);
    expect((await recordAt('[2, 1]')).message).toMatch(/gave a wrong Outcome: .*`total` is not `reduce` plus `gc`/);
  });
});
