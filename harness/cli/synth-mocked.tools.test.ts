// What `synth` does with its tools' answers. The tools are stand-ins; synth.tools.test.ts has the real ones.
import { mkdirSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { cacheDirectory } from '../../compiler/cache-directory.js';
import { Workspace } from '../testing/workspace.ts';

const STAND_IN = fileURLToPath(new URL('../synth/testing/tool.sh', import.meta.url));

function withTools(...names: string[]) {
  const workspace = new Workspace();
  for (const folder of ['bin', 'cache']) mkdirSync(workspace.path(folder));
  for (const name of names) symlinkSync(STAND_IN, workspace.path(`bin/${name}`));
  // What stand-ins make stays out of the real cache, but thunkbench's translated source is shared, to start quickly.
  mkdirSync(`${cacheDirectory()}/code`, { recursive: true });
  symlinkSync(`${cacheDirectory()}/code`, workspace.path('cache/code'));
  const settings = {
    PATH: workspace.path('bin'),
    THUNKBENCH_CACHE: workspace.path('cache'),
    TOOL_LOG: workspace.path('calls'),
  };
  const synth = (flags: string, env = {}) =>
    workspace.cli(['synth', '--out', 'out', ...flags.split(' ')], { env: { ...settings, ...env } });
  const calls = () => workspace.read('calls').match(/^\S+/gm);
  return { workspace, synth, calls };
}

const WIDE_ON_ECP5 = '--machine wide --target ecp5';

test('with no Yosys every cell is unavailable, with the command that installs it', async () => {
  const { workspace, synth } = withTools();
  expect(await synth('--jobs 2')).toMatchObject({ status: 1 });
  const message = expect.stringMatching(
    /^yosys was not found; "micromamba create -n yosys -c conda-forge yosys=0.64" installs it.*"apt install yosys" also works/,
  );
  expect(workspace.records()).toMatchObject(Array(5).fill({ status: 'unavailable', message }));
});

test('with no nextpnr there is an area and no clock; once it is installed, Yosys is not run again', async () => {
  const { workspace, synth, calls } = withTools('yosys', 'ecppack');
  const advice = '"apt install nextpnr-ecp5" installs it on Debian 13 or later';
  expect(await synth(WIDE_ON_ECP5)).toMatchObject({ status: 0, stdout: expect.stringContaining(advice) });
  expect(Object.keys(workspace.records()[0]!.metrics!)).toEqual(['area']);

  symlinkSync(STAND_IN, workspace.path('bin/nextpnr-ecp5'));
  await synth(WIDE_ON_ECP5);
  expect(workspace.records()).toMatchObject([{ metrics: { area: { luts: 1 }, clock: { megahertz: 30.12 } } }]);
  expect(workspace.read('out/bitstreams/ulx3s-wide.bit')).toBe('bits\n');
  expect(calls()).toEqual(['yosys', 'nextpnr-ecp5', 'ecppack']);
});

test('new tools set old results aside, and a design too slow for its board leaves no bitstream', async () => {
  const { workspace, synth } = withTools('yosys', 'nextpnr-ecp5', 'ecppack');
  await synth('--target ecp5');
  await synth(WIDE_ON_ECP5, { TOOL_VERSION: '2.0', TOOL_MEGAHERTZ: '24.999' });
  expect(workspace.records()).toMatchObject([
    {
      notes: [
        'synthesised by Yosys 2.0',
        'the design reaches only 24.99 MHz and the ULX3S 85F runs at 25, so no bitstream was made',
      ],
    },
  ]);
  expect(workspace.read('out/superseded.jsonl').match(/\n/g)).toHaveLength(2);
  expect(['wide', 'baseline'].map((name) => workspace.read(`out/bitstreams/ulx3s-${name}.bit`))).toEqual(['', '']);
});

test('the version of Yosys is beside the area in the terminal, the record and the report', async () => {
  const { workspace, synth } = withTools('yosys');
  const { stdout } = await synth('--target xc2v', { TOOL_VERSION: '0.23' });
  expect(stdout).toContain('wide on xc2v: 1 LUT; synthesised by Yosys 0.23');
  expect(workspace.records()).toMatchObject(Array(2).fill({ notes: ['synthesised by Yosys 0.23'] }));
  const page = workspace.read('out/report/index.html');
  for (const text of ['with Yosys 0.23', 'Area by Yosys 0.23', 'Virtex-II area by Yosys 0.23', 'counts of Yosys 0.23'])
    expect(page).toContain(text);
});

test('one synthesis decides a claim, as area has no noise', async () => {
  const { stdout } = await withTools('yosys').synth('--target xc2v');
  // The stand-in's netlist is a single LUT.
  expect(stdout).toMatch(/^Reproduced.*: Wide's logic fits/m);
  expect(stdout).toMatch(/^Not reproduced.*: On the Virtex-II, Baseline takes 48/m);
});

test.each([
  ['ecp5', 'ulx3s', 'L2'],
  ['ecp5-v3.1', 'ulx3s-v3.1', 'F1'],
])("%s makes a bitstream for the %s, with the ESP32's pin at %s", async (target, board, site) => {
  const { workspace, synth } = withTools('yosys', 'nextpnr-ecp5', 'ecppack');
  expect(await synth(`--machine wide --target ${target}`)).toMatchObject({ status: 0 });
  expect(workspace.read(`out/bitstreams/${board}-wide.bit`)).toBe('bits\n');
  const log = workspace.read(`out/logs/${target}-wide-nextpnr.log`);
  const sites = [...log.matchAll(/^LOCATE COMP "(\w+)" SITE "(\w+)"/gm)].map(([, port, at]) => [port, at]);
  expect(Object.fromEntries(sites)).toEqual({ clk: 'G2', rx: 'M1', tx: 'L4', led: 'B2', esp32_gpio0: site });
});

test("large is built only when it is named, and joins the paper's profile in the folder", async () => {
  const { workspace, synth } = withTools('yosys', 'nextpnr-ecp5', 'ecppack');
  await synth(WIDE_ON_ECP5);
  const { stdout } = await synth('--profile large --machine wide');
  expect(stdout).toContain('wide at the profile large on ecp5: 1 LUT, 30.12 MHz');
  expect(workspace.records().map(({ variant }) => variant.profile)).toEqual(['ifl2007', 'large']);
  for (const name of ['wide', 'large-wide']) expect(workspace.read(`out/bitstreams/ulx3s-${name}.bit`)).toBe('bits\n');
});

test('a tool that fails is quoted, and the other cells are kept', async () => {
  const { workspace, synth } = withTools('yosys', 'nextpnr-ecp5', 'ecppack');
  expect(await synth('--machine wide', { TOOL_THAT_FAILS: 'nextpnr-ecp5' })).toMatchObject({ status: 1 });
  expect(workspace.records()).toMatchObject([
    { variant: { target: 'xc2v' }, status: 'ok' },
    { variant: { target: 'ecp5' }, status: 'compile-error', message: 'nextpnr-ecp5 failed\nERROR: out of room' },
  ]);
  expect(await workspace.cli(['run', 'out'])).toMatchObject({ status: 2, stderr: expect.stringContaining('synth') });
});

test('a wrong call changes nothing', async () => {
  const { workspace, synth } = withTools();
  const manifest = JSON.stringify({ format: 1, experiment: { name: 'mine' } });
  workspace.write({ 'out/manifest.json': manifest });
  for (const [flags, message] of [
    ['--machine wide --target ice40', 'wide does not fit ice40'],
    ['--profile large --target xc2v', 'the profile large does not fit xc2v'],
    ['--target ecp', 'did you mean "ecp5"?'],
    ['--target xc2v', 'out holds the results of an experiment ("mine")'],
  ] as const) {
    expect(await synth(flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  }
  expect(workspace.read('out/manifest.json')).toBe(manifest);
});
