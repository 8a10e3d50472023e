import { readFileSync } from 'node:fs';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { MACHINES } from '../../machines/reduceron/isa/index.ts';
import { BOARD_LARGE, VERILATED_LARGE } from '../../machines/reduceron/isa/large/sizes.ts';
import { driverBuild } from './driver/driver.ts';
import { LARGEST_HARDWARE, PAPER_HARDWARE, verilogParameters } from './hardware.ts';
import { largeDriverBuild } from './large/driver/driver.ts';
import { LARGE_INCLUDES, largeHeaders, largeParameters, largeSources } from './large/index.ts';
import { coreHeaders, coreSources, RTL_FOLDER } from './sources.ts';

const builds = [...Object.values(PAPER_HARDWARE), ...Object.values(LARGEST_HARDWARE)].flatMap((hardware) => [
  { top: 'reduceron', sources: coreSources(), parameters: verilogParameters(hardware) },
  driverBuild(hardware),
]);

const largeBuilds = MACHINES.flatMap((machine) => [
  { top: 'large_reduceron', sources: largeSources(), parameters: largeParameters({ machine, ...BOARD_LARGE }) },
  largeDriverBuild({ machine, ...VERILATED_LARGE }),
]);

test.each([...builds, ...largeBuilds])(
  'Verilator has no warning about $top with $parameters',
  async ({ top, sources, parameters }) => {
    const { all } = await execa(
      'verilator',
      [
        ...['--lint-only', '-Wall', '--default-language', '1364-2005', '--top-module', top],
        ...[RTL_FOLDER, ...LARGE_INCLUDES].map((folder) => `-I${folder}`),
        ...Object.entries(parameters).map(([name, value]) => `-G${name}=${value}`),
        ...sources.filter((file) => file.endsWith('.v')),
      ],
      { all: true },
    );
    expect(all).toBe('');
  },
);

test('no warning is switched off', () => {
  const waiving = [...coreSources(), ...coreHeaders(), ...largeSources(), ...largeHeaders()].filter((file) =>
    readFileSync(file, 'utf8').includes('lint_off'),
  );
  expect(waiving).toEqual([]);
});
