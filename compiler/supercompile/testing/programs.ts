import { LARGEST_CODE } from '../../../machines/reduceron/isa/index.ts';
import { simulate } from '../../../machines/reduceron/simulator/index.ts';
import { TARGETS } from '../../../machines/reduceron/targets.ts';
import { lower } from '../../../machines/reduceron/testing/compile.ts';
import { readProgram } from '../../core/testing/read.ts';
import { afterSupercompiling, beforeSupercompiling } from '../../optimise/index.ts';
import { improve, runPasses } from '../../pipeline.ts';
import { supercompile } from '../index.ts';
import { SUPERCOMPILE_MODES } from '../modes.ts';

export const MODES = SUPERCOMPILE_MODES.filter((mode) => mode !== 'off');

export const LISTS = `
  (map (f xs) (case xs ((Nil) Nil) ((Cons y ys) (Cons (f y) (map f ys)))))
  (repeat (x) (Cons x (repeat x)))
  (upTo (a b) (case (<= a b) ((False) Nil) ((True) (Cons a (upTo (+ a 1) b)))))
  (sum (xs) (case xs ((Nil) 0) ((Cons y ys) (+ y (sum ys)))))`;

export function residualOf(text, mode = 'supero', limits = undefined) {
  const [target, inspection] = [TARGETS.large, { checkCore: true }];
  const prepared = runPasses(beforeSupercompiling(target), readProgram(text), inspection);
  const { program, steps } = supercompile(prepared, mode, target, limits);
  return runPasses(afterSupercompiling(target, steps), program, inspection);
}

export function runIn(mode, program, profile, options = {}) {
  const input = improve(program, { supercompile: mode, target: TARGETS[profile], checkCore: true });
  const residualGrowth = mode === 'off' ? undefined : 1;
  const image = lower(input, { profile, residualGrowth, checkCore: true, codeWords: LARGEST_CODE });
  return simulate(image, { maxCycles: 200_000_000, ...(profile === 'ifl2007' && { code: LARGEST_CODE }), ...options });
}
