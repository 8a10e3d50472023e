// A build of the `large` core: which machine, how large its memories are, and where its Verilog is.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Sizes } from '../../../machines/options.ts';
import type { Machine } from '../../../machines/reduceron/isa/index.ts';
import { RTL_FOLDER } from '../sources.ts';
import { unitHeaders, UNITS_FOLDER, unitSources } from '../units/sources.ts';

/** `heap` includes the static words and the slack, and `stack` its slack. Each is a multiple of 8 words. */
export interface LargeHardware extends Sizes {
  readonly machine: Machine;
}

const IS_WIDE: Readonly<Record<Machine, number>> = { wide: 1, baseline: 0 };

export function largeParameters({ machine, code, heap, stack, scratch }: LargeHardware): Record<string, number> {
  return { WIDE: IS_WIDE[machine], CODE_WORDS: code, HEAP_WORDS: heap, STACK_WORDS: stack, SCRATCH_WORDS: scratch };
}

export const LARGE_FOLDER = fileURLToPath(new URL('.', import.meta.url));

/** The include path. */
export const LARGE_INCLUDES = [LARGE_FOLDER, UNITS_FOLDER];

function filesEnding(ending: string): string[] {
  return readdirSync(LARGE_FOLDER)
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => join(LARGE_FOLDER, name));
}

/** Every module of the core. The top one is `large_reduceron`. */
export function largeSources(): string[] {
  const rams = ['dual_port_ram.v', 'single_port_ram.v'].map((name) => join(RTL_FOLDER, name));
  return [...filesEnding('.v'), ...rams, ...unitSources()];
}

export function largeHeaders(): string[] {
  return [...filesEnding('.vh'), ...unitHeaders()];
}
