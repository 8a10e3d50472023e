// The two factors that choose a machine. Each list has its default first.

/** `ifl2007` is the paper's machine; `large` has the same rules, grown for real programs. */
export const PROFILES = ['large', 'ifl2007'] as const;
export type Profile = (typeof PROFILES)[number];

/** Wide moves eight words a cycle between parallel memories; Baseline moves one word in one memory (§4). */
export const MACHINES = ['wide', 'baseline'] as const;
export type Machine = (typeof MACHINES)[number];
