// Apart from the targets themselves, so that the command line can name them without loading them.
export const TARGETS = {
  xc2v: "the paper's Virtex-II: area only",
  ecp5: 'a ULX3S board with an ECP5 85F, PCB v2.x or v3.0',
  'ecp5-v3.1': 'a ULX3S board with an ECP5 85F, PCB v3.1: built only when named',
  ice40: 'an iCEBreaker board with an iCE40 UP5K: Baseline only, with less memory',
} as const;

export type TargetName = keyof typeof TARGETS;
