// The boards that have a top here. To add one, write its top and its constraints, and list it below.
import { fileURLToPath } from 'node:url';
import { type Machine, MACHINES, type Profile } from '../../machines/reduceron/isa/index.ts';
import { BOARD_LARGE } from '../../machines/reduceron/isa/large/sizes.ts';
import { type Hardware, PAPER_HARDWARE } from '../rtl/hardware.ts';
import type { LargeHardware } from '../rtl/large/hardware.ts';

export const BOARDS_FOLDER = fileURLToPath(new URL('.', import.meta.url));

/** One machine at one profile, with its memories. A bitstream holds one. */
export interface Build {
  readonly profile: Profile;
  readonly hardware: Hardware | LargeHardware;
}

export const PAPER_PROFILE: Profile = 'ifl2007';
export const PAPER_BUILDS: readonly Build[] = Object.values(PAPER_HARDWARE).map((hardware) => ({
  profile: PAPER_PROFILE,
  hardware,
}));

const LARGE_BUILDS: readonly Build[] = MACHINES.map((machine) => ({
  profile: 'large',
  hardware: { machine, ...BOARD_LARGE },
}));

export interface Board {
  readonly name: string;
  readonly title: string;
  /** Its top module for each profile. */
  readonly tops: Readonly<Partial<Record<Profile, string>>>;
  /** What it has room for. */
  readonly builds: readonly Build[];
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
  tops: { ifl2007: 'ulx3s', large: 'ulx3s_large' },
  builds: [...PAPER_BUILDS, ...LARGE_BUILDS],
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
  tops: { ifl2007: 'icebreaker' },
  builds: [{ profile: PAPER_PROFILE, hardware: { machine: 'baseline', memory: 32 * 1024 } }],
  hertz: 12_000_000,
  constraints: 'icebreaker.pcf',
  loaderName: 'ice40_generic',
  bitstreamExtension: '.bin',
};

/** The default first. */
export const boards: readonly Board[] = [ULX3S, ULX3S_V3_1, ICEBREAKER];

/** Nothing if there is no room for it. */
export function findBuild(builds: readonly Build[], profile: Profile, machine: Machine): Build | undefined {
  return builds.find((build) => build.profile === profile && build.hardware.machine === machine);
}

/** For the names of files. The paper's profile goes without saying. */
export function buildName({ profile, hardware: { machine } }: Build): string {
  return profile === PAPER_PROFILE ? machine : `${profile}-${machine}`;
}

/** For messages. */
export function buildTitle({ profile, hardware: { machine } }: Build): string {
  return profile === PAPER_PROFILE ? machine : `${machine} at the profile ${profile}`;
}

export function bitstreamName({ name, bitstreamExtension }: Board, build: Build): string {
  return `${name}-${buildName(build)}${bitstreamExtension}`;
}
