// The real flow. Each design is synthesised once, and the tests that follow find it in the cache.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { findBuild, ICEBREAKER, PAPER_BUILDS, ULX3S } from '../../hdl/boards/boards.ts';
import { outcomeOf, PAPER_HARDWARE, type Plan, planRun } from '../../hdl/rtl/host.ts';
import { simulate } from '../../machines/reduceron/simulator/index.ts';
import { vector } from '../../machines/reduceron/simulator/testing/vectors.ts';
import { targets } from '../../hdl/synthesis/targets.ts';
import { runNetlist } from '../../hdl/synthesis/testing/netlist.ts';
import { withNetlistBoard } from '../../hdl/synthesis/testing/serial-netlist.ts';
import { metricOf } from '../../results/metrics.ts';
import { buildFolder } from '../backends/rtl-job.ts';
import { FILES, synthesise, yosysTitle } from '../backends/fpga/flow.ts';
import { Workspace } from '../testing/workspace.ts';

const WIDE = findBuild(PAPER_BUILDS, 'ifl2007', 'wide')!;

async function synthesised(machine: string, target: string) {
  const workspace = new Workspace();
  const run = await workspace.cli(['synth', '--machine', machine, '--target', target, '--out', 'out']);
  const [record] = workspace.records();
  expect({ ...record, exit: run.status }).toMatchObject({ status: 'ok', exit: 0 });
  return { workspace, figure: (name: string) => metricOf(record!, name) };
}

test("Wide fits the paper's Virtex-II, and the report sets it beside Table 3", async () => {
  const { workspace, figure } = await synthesised('wide', 'xc2v');
  expect(figure('area.blockRams')).toBe(56);
  expect(figure('area.lutsByUse.memory')).toBe(0);
  expect(figure('area.luts')).toBeLessThanOrEqual(21_504);
  expect(figure('area.flipFlops')).toBeLessThanOrEqual(21_504);
  const page = workspace.read('out/report/index.html');
  for (const text of ['Table 3', 'like for like', '4,874', figure('area.leastSlices')!.toLocaleString('en')]) {
    expect(page).toContain(text);
  }
});

test("the manual has Wide's area, as this Yosys gives it", async ({ skip }) => {
  const manual = readFileSync(new URL('../../docs/synthesis.md', import.meta.url), 'utf8');
  skip(!manual.includes(`| LUTs, by ${yosysTitle()} |`), "the manual's table is for another version of Yosys");
  const { figure } = await synthesised('wide', 'xc2v');
  expect(manual).toContain(`| \`xc2v\` | Wide | ${figure('area.luts')!.toLocaleString('en')} |`);
});

test("that netlist gives the simulator's result and counts, through collections", async () => {
  const { root } = new Workspace();
  const { folder } = await synthesise(targets.xc2v, WIDE, await buildFolder({ scratch: root }));
  const { image } = vector('fib10.red');
  const sizes = { heap: 256 };
  const expected = simulate(image, sizes);
  expect(expected).toMatchObject({ status: 'result', value: 89 });
  expect(expected.metrics.heap.collections).toBeGreaterThan(1);

  const plan = planRun(image, PAPER_HARDWARE.wide, sizes) as Plan;
  const outcome = runNetlist(join(folder, FILES.netlist), plan, 2 * expected.metrics.cycles.total);
  expect(outcome).toEqual({ ...expected, metrics: { ...expected.metrics, seconds: { run: 0 } } });
});

test("on the ECP5, Wide's memories are block RAM, and the loader adds none", async () => {
  // Only as far as the mapping of memories: that of logic takes minutes more.
  const { ecp5 } = targets;
  const library = { cells: [...ecp5.library.cells, [/^\$(?!mem)/, undefined] as const], behindLut: {} };
  const target = { ...ecp5, synthesise: ecp5.synthesise.replace(':check', ':map_gates'), library };
  const { area } = await synthesise(target, WIDE, await buildFolder({ scratch: new Workspace().root }));
  expect(area).toMatchObject({ blockRams: 56, lutsByUse: { memory: 0 } });
});

test("Baseline becomes an iCE40 bitstream that meets the board's clock", async () => {
  const { workspace, figure } = await synthesised('baseline', 'ice40');
  expect(figure('clock.megahertz')).toBeGreaterThanOrEqual(ICEBREAKER.hertz / 1e6);
  expect(figure('area.singlePortRams')).toBeGreaterThan(0);
  // IceStorm checks the bitstream's CRC as it unpacks it.
  const { stdout } = await execa('iceunpack', [workspace.path('out/bitstreams/icebreaker-baseline.bin')]);
  expect(stdout).toContain('.device 5k');
});

test("Baseline becomes an ECP5 bitstream that meets the board's clock", async () => {
  const { workspace, figure } = await synthesised('baseline', 'ecp5');
  expect(figure('clock.megahertz')).toBeGreaterThanOrEqual(ULX3S.hertz / 1e6);
  expect(figure('area.blockRams')).toBe(48);
  expect(workspace.read('out/bitstreams/ulx3s-baseline.bit')).toContain('Part: LFE5U-85F-6CABGA381');
});

test("that netlist, spoken to through its serial pins, gives the simulator's result and counts", async () => {
  const build = findBuild(ULX3S.builds, 'ifl2007', 'baseline')!;
  const { folder } = await synthesise(targets.ecp5, build, await buildFolder({ scratch: new Workspace().root }));
  const { image } = vector('fib10.red');
  const expected = simulate(image, { machine: 'baseline', heap: 256 });
  const plan = planRun(image, PAPER_HARDWARE.baseline, { heap: 256 }) as Plan;
  const board = { file: join(folder, FILES.netlist), top: 'ulx3s', hertz: ULX3S.hertz, mostSeconds: 0.2 };
  await withNetlistBoard(board, async (client) => {
    expect(await client.identify()).toMatchObject({ simulated: false, hardware: build.hardware });
    expect(outcomeOf(plan, await client.run(plan.writes), expected.metrics.seconds.run)).toEqual(expected);
  });
});
