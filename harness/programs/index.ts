// The corpus that comes with the package.
import type { Diagnostic } from '../../compiler/source/diagnostic.ts';
import { DescriptionError } from '../basics/errors.ts';
import { type Benchmark, type Instance, STANDARD_SIZES } from './benchmark.ts';
import { corpusBenchmark, corpusNames } from './find.ts';
import { instantiate } from './instance.ts';

export interface SizedInstance extends Instance {
  readonly name: string;
  readonly size: string;
}

export function corpus(diagnostics: Diagnostic[] = []): Benchmark[] {
  return corpusNames().flatMap((name) => corpusBenchmark(name, diagnostics) ?? []);
}

/** The benchmark at each of its sizes. */
export function instancesOf(benchmark: Benchmark): SizedInstance[] {
  const sizes = benchmark.sizes.size > 0 ? [...benchmark.sizes.keys()] : [STANDARD_SIZES[0]];
  return sizes.map((size) => ({ name: benchmark.name, size, ...instantiate(benchmark, size) }));
}

/** Every program of the corpus at each of its sizes. */
export function corpusInstances(): SizedInstance[] {
  const diagnostics: Diagnostic[] = [];
  const instances = corpus(diagnostics).flatMap(instancesOf);
  if (diagnostics.length > 0) throw new DescriptionError(diagnostics);
  return instances;
}
