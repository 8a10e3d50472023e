// The FPGA families that the Verilog is synthesised for. To add one, describe it here.
import type { Profile } from '../../machines/reduceron/isa/index.ts';
import { type Board, type Build, ICEBREAKER, PAPER_BUILDS, ULX3S, ULX3S_V3_1 } from '../boards/boards.ts';
import { boardDesign, coreDesign, type Design } from '../boards/design.ts';
import type { Library } from './area.ts';
import type { TargetName } from './names.ts';

export interface Target {
  readonly name: TargetName;
  /** The Yosys command, less `-top`. */
  readonly synthesise: string;
  /** For one profile: commands that go before it, and more flags. */
  readonly tuning?: Readonly<Partial<Record<Profile, Partial<Record<'before' | 'flags', readonly string[]>>>>>;
  readonly library: Library;
  /** Without one, the core is synthesised alone. */
  readonly layout?: Layout;
  /** It differs from another target only in its pins, so `synth` leaves it out unless it is asked for. */
  readonly onlyWhenNamed?: boolean;
}

/** The way from a netlist to a board's bitstream. */
export interface Layout {
  readonly board: Board;
  readonly router: string;
  readonly deviceFlags: readonly string[];
  /** The router's flags for the constraints that it reads, and for the configuration that it writes. */
  readonly constraintsFlag: string;
  readonly configurationFlag: string;
  /** The command that makes a bitstream of the configuration, less the names of the two. */
  readonly pack: readonly [string, ...string[]];
  /** In the router's report, the site that holds a LUT and a flip-flop, where the two are packed together. */
  readonly logicCell?: string;
}

const logic = (count: number): { use: 'logic'; count: number } => ({ use: 'logic', count });
const memory = (count: number): { use: 'memory'; count: number } => ({ use: 'memory', count });

/** The paper's. */
const XC2V: Target = {
  name: 'xc2v',
  // With -nowidelut all logic is in four-input LUTs, which are what is counted.
  synthesise: 'synth_xilinx -family xc2v -flatten -nowidelut -noiopad -noclkbuf',
  library: {
    cells: [
      [/^LUT[1-4]$/, logic(1)],
      [/^INV$/, { use: 'inverters', count: 1 }],
      // A LUT holds 16 bits, and a second port needs a second copy of them.
      [/^(RAM16X1S|SRLC?16E?)$/, memory(1)],
      [/^(RAM16X1D|RAM32X1S)$/, memory(2)],
      [/^(RAM32X1D|RAM64X1S)$/, memory(4)],
      [/^(RAM64X1D|RAM128X1S)$/, memory(8)],
      [/^FD[CPRS]+E(_1)?$/, { use: 'flipFlops', count: 1 }],
      [/^RAMB16_/, { use: 'blockRams', count: 1 }],
      [/^(MUXCY|XORCY|MUXF[5-8])$/, undefined],
    ],
    behindLut: { MUXCY: ['S'], XORCY: ['LI'], MUXF5: ['I0', 'I1'] },
    lutsASlice: 2,
  },
};

const ECP5: Target = {
  name: 'ecp5',
  // The last steps only name the cells, which takes most of the time and gigabytes of memory.
  synthesise: 'synth_ecp5 -nowidelut -run :check',
  tuning: {
    // Otherwise the choice of one word from eight, at 18 times an index, takes a hardware multiplier.
    ifl2007: { flags: ['-nodsp'] },
    // ABC's usual script saves a tenth of the LUTs by making paths twice as deep. A wire takes about 1,000 ps here.
    large: { before: ['scratchpad -set abc9.script +&scorr;&sweep;&if,-W,1000,-q'] },
  },
  library: {
    cells: [
      [/^LUT4$/, logic(1)],
      [/^CCU2C$/, logic(2)],
      // Four LUTs hold the bits, and the write port takes the place of two more.
      [/^TRELLIS_DPR16X4$/, memory(6)],
      [/^TRELLIS_FF$/, { use: 'flipFlops', count: 1 }],
      [/^(DP16KD|PDPW16KD)$/, { use: 'blockRams', count: 1 }],
      [/^MULT18X18D$/, { use: 'multipliers', count: 1 }],
      [/^(PFUMX|L6MUX21)$/, undefined],
    ],
    behindLut: { PFUMX: ['ALUT', 'BLUT'] },
  },
  layout: {
    board: ULX3S,
    router: 'nextpnr-ecp5',
    deviceFlags: ['--85k', '--package', 'CABGA381'],
    constraintsFlag: '--lpf',
    configurationFlag: '--textcfg',
    pack: ['ecppack', '--compress'],
  },
};

const ECP5_V3_1: Target = {
  ...ECP5,
  name: 'ecp5-v3.1',
  layout: { ...ECP5.layout!, board: ULX3S_V3_1 },
  onlyWhenNamed: true,
};

const ICE40: Target = {
  name: 'ice40',
  synthesise: 'synth_ice40 -spram',
  library: {
    cells: [
      [/^SB_LUT4$/, logic(1)],
      [/^SB_DFF/, { use: 'flipFlops', count: 1 }],
      [/^SB_RAM40_4K/, { use: 'blockRams', count: 1 }],
      [/^SB_SPRAM256KA$/, { use: 'singlePortRams', count: 1 }],
      [/^SB_CARRY$/, undefined],
    ],
    behindLut: {},
  },
  layout: {
    board: ICEBREAKER,
    router: 'nextpnr-ice40',
    deviceFlags: ['--up5k', '--package', 'sg48'],
    constraintsFlag: '--pcf',
    configurationFlag: '--asc',
    pack: ['icepack'],
    logicCell: 'ICESTORM_LC',
  },
};

export const targets: Readonly<Record<TargetName, Target>> = {
  xc2v: XC2V,
  ecp5: ECP5,
  'ecp5-v3.1': ECP5_V3_1,
  ice40: ICE40,
};

export function targetOf(board: Board): Target {
  return Object.values(targets).find(({ layout }) => layout?.board === board)!;
}

/** What the target has room for. */
export function buildsOn({ layout }: Target): readonly Build[] {
  return layout?.board.builds ?? PAPER_BUILDS;
}

export function designFor({ layout }: Target, build: Build): Design {
  return layout ? boardDesign(layout.board, build) : coreDesign(build);
}
