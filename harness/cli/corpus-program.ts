// A program of the corpus, where a command takes a file.
import { programsNamed } from '../../results/selector.ts';
import { UsageError } from '../basics/errors.ts';
import { correction, listed, quoted } from '../basics/wording.ts';
import { type Instance, STANDARD_SIZES } from '../programs/benchmark.ts';
import { corpusBenchmark, corpusNames, notInCorpus } from '../programs/find.ts';
import { instantiate } from '../programs/instance.ts';
import { dirname } from 'node:path';
import { kindOf } from '../host/paths.ts';

/** Undefined if the corpus has no program of that name. */
export function corpusProgram(typed: string, size: string = STANDARD_SIZES[0]): Instance | undefined {
  const all = corpusNames();
  const names = programsNamed(typed, all);
  if (names.length > 1) throw new UsageError(`${quoted(typed)} could be ${listed(names, 'or')}; give the whole name`);
  const benchmark = names[0] === undefined ? undefined : corpusBenchmark(names[0], []);
  if (benchmark === undefined) {
    const group = dirname(typed);
    if (all.some((name) => dirname(name) === group) && kindOf(group) === undefined)
      throw new UsageError(notInCorpus(typed));
    return undefined;
  }
  const sizes = benchmark.sizes.size > 0 ? [...benchmark.sizes.keys()] : STANDARD_SIZES;
  if (!sizes.includes(size.toLowerCase() as never))
    throw new UsageError(`${benchmark.name} does not have the size ${quoted(size)}${correction(size, sizes)}`);
  return instantiate(benchmark, size.toLowerCase());
}
