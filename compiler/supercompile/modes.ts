/** The columns of Table 1 of the Supero paper, after `off`, the default, which skips the pass. */
export const SUPERCOMPILE_MODES = ['off', 'none', 'spine', 'msg', 'supero'] as const;
export type SupercompileMode = (typeof SUPERCOMPILE_MODES)[number];
