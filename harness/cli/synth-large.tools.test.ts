// The real flow on the profile `large`. It is far too slow for CI, so it runs only if THUNKBENCH_LONG is set.
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findBuild, ULX3S } from '../../hdl/boards/boards.ts';
import { expectTalk } from '../../hdl/boards/large/testing/talk.ts';
import { targets } from '../../hdl/synthesis/targets.ts';
import { withNetlistBoard } from '../../hdl/synthesis/testing/serial-netlist.ts';
import { MACHINES } from '../../machines/reduceron/isa/index.ts';
import { FILES, route, synthesise } from '../backends/fpga/flow.ts';
import { buildFolder } from '../backends/rtl-job.ts';

const builds = await buildFolder({ scratch: tmpdir() });

describe.runIf(process.env['THUNKBENCH_LONG']).each(MACHINES)('%s at large', { timeout: 3_600_000 }, (machine) => {
  const build = findBuild(ULX3S.builds, 'large', machine)!;

  test("has a netlist that reads and prints through its serial pins, with the simulator's counts", async () => {
    const { folder } = await synthesise(targets.ecp5, build, builds);
    const board = { file: join(folder, FILES.netlist), top: ULX3S.tops.large!, hertz: ULX3S.hertz, mostSeconds: 5 };
    await withNetlistBoard(board, async (client) => {
      expect(await client.identify()).toMatchObject({ simulated: false, hardware: build.hardware });
      await expectTalk(client, build);
    });
  });

  test("becomes a bitstream that meets the board's clock", async () => {
    const { megahertz, bitstream } = await route(targets.ecp5, build, builds);
    expect(megahertz).toBeGreaterThanOrEqual(ULX3S.hertz / 1e6);
    expect(bitstream).toBeDefined();
  });
});
