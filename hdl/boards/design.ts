// What Yosys or Verilator is given for a core alone, or for a board with a core in it.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Profile } from '../../machines/reduceron/isa/index.ts';
import { type Hardware, verilogParameters } from '../rtl/hardware.ts';
import { type LargeHardware, largeHeaders, largeParameters, largeSources } from '../rtl/large/hardware.ts';
import { LARGE_REGISTER_COUNT } from '../rtl/large/registers.ts';
import { coreHeaders, coreSources } from '../rtl/sources.ts';
import { type Board, BOARDS_FOLDER, type Build } from './boards.ts';

export interface Design {
  readonly top: string;
  /** Modules and headers, all with different names. */
  readonly sources: readonly string[];
  readonly parameters: Readonly<Record<string, number>>;
}

const paperCore = (): string[] => [...coreHeaders(), ...coreSources()];

/** What the tops of both profiles are built on. */
const LINK = /^(protocol|identity|serial_link|power_on_reset|checksum|uart_\w+|frame_\w+)\./;
const link = (): string[] => verilogIn(BOARDS_FOLDER).filter((file) => LINK.test(basename(file)));

interface Core<Of> {
  /** All that a board's top needs. */
  sources(): string[];
  parameters(hardware: Of): Design['parameters'];
}

const CORES: { readonly ifl2007: Core<Hardware>; readonly large: Core<LargeHardware> } = {
  ifl2007: { sources: () => [...paperCore(), ...verilogIn(BOARDS_FOLDER)], parameters: verilogParameters },
  large: {
    sources: () => [...largeHeaders(), ...largeSources(), ...verilogIn(join(BOARDS_FOLDER, 'large')), ...link()],
    parameters: (hardware) => ({ ...largeParameters(hardware), REGISTER_COUNT: LARGE_REGISTER_COUNT }),
  },
};

/** Only the paper's profile is built without a board. */
export function coreDesign({ hardware }: Build): Design {
  return { top: 'reduceron', sources: paperCore(), parameters: verilogParameters(hardware as Hardware) };
}

export function boardDesign({ tops, hertz }: Board, { profile, hardware }: Build): Design {
  const parameters = {
    ...CORES[profile].parameters(hardware as never),
    CLOCK_HERTZ: hertz,
    DESIGN: designHash(profile),
  };
  return { top: tops[profile]!, sources: CORES[profile].sources(), parameters };
}

/** A board says which Verilog it was made from, so that another core's counts are never taken for this one's. */
export function designHash(profile: Profile): number {
  const hash = createHash('sha256');
  for (const file of CORES[profile].sources()) hash.update(readFileSync(file, 'utf8').replaceAll('\r\n', '\n'));
  // A Verilog parameter is a signed number of 32 bits.
  return hash.digest().readUInt32BE() >>> 1;
}

function verilogIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => /\.vh?$/.test(name));
  return names.sort().map((name) => join(folder, name));
}
