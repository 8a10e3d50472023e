// The boards that have a top here. To add one, write its top and its constraints, and list it below.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Machine } from '../../machines/reduceron/isa/index.ts';
import { type Hardware, PAPER_HARDWARE, verilogParameters } from '../rtl/hardware.ts';
import { coreHeaders, coreSources } from '../rtl/sources.ts';

export const BOARDS_FOLDER = fileURLToPath(new URL('.', import.meta.url));

export interface Board {
  readonly name: string;
  readonly title: string;
  /** Its top module. */
  readonly top: string;
  /** The machines that it has room for. */
  readonly hardware: Readonly<Partial<Record<Machine, Hardware>>>;
  /** Of its oscillator, which clocks the whole design. */
  readonly hertz: number;
  /** A file in this folder. */
  readonly constraints: string;
  /** What openFPGALoader calls it. */
  readonly loaderName: string;
  /** openFPGALoader tells a bitstream's format by this. */
  readonly bitstreamExtension: string;
}

/** PCB v2.x and v3.0. */
export const ULX3S: Board = {
  name: 'ulx3s',
  title: 'ULX3S 85F',
  top: 'ulx3s',
  hardware: PAPER_HARDWARE,
  hertz: 25_000_000,
  constraints: 'ulx3s.lpf',
  loaderName: 'ulx3s',
  bitstreamExtension: '.bit',
};

/** PCB v3.1 wires the ESP32 to other pins of the FPGA. */
export const ULX3S_V3_1: Board = {
  ...ULX3S,
  name: 'ulx3s-v3.1',
  title: 'ULX3S 85F v3.1',
  constraints: 'ulx3s-v3.1.lpf',
};

export const ICEBREAKER: Board = {
  name: 'icebreaker',
  title: 'iCEBreaker',
  top: 'icebreaker',
  hardware: { baseline: { machine: 'baseline', memory: 32 * 1024 } },
  hertz: 12_000_000,
  constraints: 'icebreaker.pcf',
  loaderName: 'ice40_generic',
  bitstreamExtension: '.bin',
};

/** The default first. */
export const boards: readonly Board[] = [ULX3S, ULX3S_V3_1, ICEBREAKER];

/** What Yosys or Verilator is given. */
export interface Design {
  readonly top: string;
  /** Modules and headers, all with different names. */
  readonly sources: readonly string[];
  readonly parameters: Readonly<Record<string, number>>;
}

export function coreDesign(hardware: Hardware): Design {
  return { top: 'reduceron', sources: [...coreHeaders(), ...coreSources()], parameters: verilogParameters(hardware) };
}

export function boardDesign({ top, hertz }: Board, hardware: Hardware): Design {
  const parameters = { ...verilogParameters(hardware), CLOCK_HERTZ: hertz, DESIGN: designHash() };
  return { top, sources: allSources(), parameters };
}

/** A board says which Verilog it was made from, so that an older core's counts are never taken for this one's. */
export function designHash(): number {
  const hash = createHash('sha256');
  for (const file of allSources()) hash.update(readFileSync(file, 'utf8').replaceAll('\r\n', '\n'));
  // A Verilog parameter is a signed number of 32 bits.
  return hash.digest().readUInt32BE() >>> 1;
}

function allSources(): string[] {
  const own = readdirSync(BOARDS_FOLDER).filter((name) => /\.vh?$/.test(name));
  return [...coreHeaders(), ...coreSources(), ...own.sort().map((name) => join(BOARDS_FOLDER, name))];
}

export function bitstreamName({ name, bitstreamExtension }: Board, machine: Machine): string {
  return `${name}-${machine}${bitstreamExtension}`;
}
