// The built-in machines. To add one, give it a folder here and a place in this list.
import { fingerprint } from '../compiler/fingerprint.ts';
import type { Machine } from './machine.ts';
import { baseline, wide } from './reduceron/index.ts';

/** The default first. */
export const machines: readonly Machine[] = [wide, baseline];

/** Changes with anything that can change an image: the compiler, its library, and the machines' lowering. */
export function compilerFingerprint(): string {
  return fingerprint([
    'compiler',
    'machines/compile.ts',
    'machines/reduceron/isa',
    'machines/reduceron/lower',
    'machines/reduceron/targets.ts',
  ]);
}
