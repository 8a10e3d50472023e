// What Yosys or Verilator is given for a core alone, or for a board with a core in it.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Profile } from '../../machines/reduceron/isa/index.ts';
import { type Hardware, verilogParameters } from '../rtl/hardware.ts';
import { coreHeaders, coreSources } from '../rtl/sources.ts';
import { type Board, BOARDS_FOLDER, type Build } from './boards.ts';

export interface Design {
  readonly top: string;
  /** Modules and headers, all with different names. */
  readonly sources: readonly string[];
  readonly parameters: Readonly<Record<string, number>>;
}

const paperCore = (): string[] => [...coreHeaders(), ...coreSources()];

/** What a board's top needs besides the serial link, and besides the parameters of the core's memories. */
const BEHIND_LINK: Readonly<Record<Profile, () => Omit<Design, 'top'>>> = {
  ifl2007: () => ({ sources: paperCore(), parameters: {} }),
  large: () => ({ sources: verilogIn(join(BOARDS_FOLDER, 'large')), parameters: {} }),
};

/** Of the paper's profile. */
export function coreDesign(hardware: Hardware): Design {
  return { top: 'reduceron', sources: paperCore(), parameters: verilogParameters(hardware) };
}

export function boardDesign({ tops, hertz }: Board, { profile, hardware }: Build): Design {
  const parameters = {
    ...verilogParameters(hardware),
    ...BEHIND_LINK[profile]().parameters,
    CLOCK_HERTZ: hertz,
    DESIGN: designHash(profile),
  };
  return { top: tops[profile]!, sources: allSources(profile), parameters };
}

/** A board says which Verilog it was made from, so that another core's counts are never taken for this one's. */
export function designHash(profile: Profile): number {
  const hash = createHash('sha256');
  for (const file of allSources(profile)) hash.update(readFileSync(file, 'utf8').replaceAll('\r\n', '\n'));
  // A Verilog parameter is a signed number of 32 bits.
  return hash.digest().readUInt32BE() >>> 1;
}

function allSources(profile: Profile): string[] {
  return [...BEHIND_LINK[profile]().sources, ...verilogIn(BOARDS_FOLDER)];
}

function verilogIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => /\.vh?$/.test(name));
  return names.sort().map((name) => join(folder, name));
}
