// An experiment's programs, each at every point of the sweep.
import { dirname } from 'node:path';
import type { Diagnostic } from '../../compiler/source/diagnostic.ts';
import type { Level } from '../../results/record.ts';
import { writtenFrom } from '../host/paths.ts';
import { type Benchmark, type Layer, STANDARD_SIZES } from '../programs/benchmark.ts';
import { findPrograms } from '../programs/find.ts';
import { instantiate, ownLayers } from '../programs/instance.ts';
import { placeholdersIn } from '../programs/placeholders.ts';
import { correction, counted, listed, quoted } from '../basics/wording.ts';
import type { Site } from '../yaml/file.ts';
import type { Subject } from './experiment.ts';
import type { ProgramEntry } from './schema.ts';
import type { AtSize } from './sized.ts';
import { combinations, type Sweep } from './sweep.ts';

export interface Chosen {
  readonly name: string;
  readonly benchmark: Benchmark;
  /** The keys that the experiment gives it. */
  readonly override: Layer;
  /** An entry for it alone. */
  readonly entry: ProgramEntry;
}

export interface Selection {
  readonly programs: readonly Chosen[];
  /** False if a mistake may have left some out. */
  readonly complete: boolean;
}

export function selectPrograms(sized: AtSize, directory: string, diagnostics: Diagnostic[]): Selection {
  const { value: entries = [], site: all } = sized.get('programs');
  if (entries.length === 0 && !all.damaged)
    all.report('"programs" must name at least one, as in programs: reduceron/*');
  let complete = entries.length > 0 && !all.damaged;
  const chosen = new Map<string, Chosen>();

  for (const [index, { program: pattern, name: given, ...workload }] of entries.entries()) {
    const site = all.at(index);
    const found = findPrograms(pattern, { directory, site: site.at('program'), diagnostics });
    if (found.length === 0) complete = false;
    if (given !== undefined && found.length > 1) {
      site.at('name').reportKey(`one name cannot stand for the ${counted(found.length, 'program')} that this matches`);
      complete = false;
      continue;
    }
    for (const { benchmark, written } of found) {
      const same = (other?: Chosen): boolean => other?.benchmark.main === benchmark.main;
      let name = given ?? benchmark.name;
      // Two files of one name in different folders are told apart by their folders.
      if (given === undefined && chosen.has(name) && !same(chosen.get(name))) {
        name = `${writtenFrom(directory, dirname(benchmark.main))
          .replace(/^\.\/(?=.)/, '')
          .replace(/\/$/, '')}/${name}`;
      }
      const earlier = chosen.get(name);
      const changes = ({ workload }: Pick<Layer, 'workload'>): boolean => Object.keys(workload).length > 0;
      if (earlier && (!same(earlier) || (changes(earlier.override) && changes({ workload })))) {
        site.report(`there is already a program called ${quoted(name)}; give this one its own "name"`);
      } else if (!earlier || changes({ workload })) {
        // An entry with keys of its own refines what a pattern has already matched.
        const entry = { program: written, ...(name === benchmark.name ? {} : { name }), ...workload };
        chosen.set(name, { name, benchmark, override: { workload, directory, site }, entry });
      }
    }
  }
  return { programs: [...chosen.values()], complete };
}

/** Whether every program can run at the size. `declared` are the experiment's own sizes. */
export function checkSize(
  size: string,
  site: Site,
  { programs, complete }: Selection,
  declared: readonly string[],
): boolean {
  const sized = programs.filter(({ benchmark }) => benchmark.sizes.size > 0);
  const lacking = sized.filter(
    ({ benchmark: { sizes, common } }) => !sizes.has(size) && !common[0]?.site.at('sizes').damaged,
  );
  if (lacking.length > 0) {
    const others = [...lacking[0]!.benchmark.sizes.keys()];
    const who = lacking.length === programs.length && lacking.length > 1 ? 'no program has' : undefined;
    const subject = who ?? `${listed(lacking.map(({ name }) => name))} ${lacking.length > 1 ? 'do' : 'does'} not have`;
    site.report(`${subject} the size ${quoted(size)}${correction(size, others)}`);
    return false;
  }
  const known = [...STANDARD_SIZES, ...declared.map((name) => name.toLowerCase())];
  if (complete && sized.length === 0 && !known.includes(size)) {
    site.report(`no program has the size ${quoted(size)}${correction(size, [...new Set(known)])}`);
  }
  return sized.every(({ benchmark }) => benchmark.sizes.has(size));
}

/** The parameters that make a difference to the program. */
function parametersUsed({ benchmark, override }: Chosen, size: string): Set<string> {
  const layers = [...ownLayers(benchmark, size), override];
  return new Set(placeholdersIn(JSON.stringify(layers.map(({ workload: { parameters, ...rest } }) => rest))));
}

/** A value for a parameter that nothing uses would give the same run under another label. */
export function checkParameters({ programs, complete }: Selection, size: string, sweep: Sweep): void {
  const usedBy = (chosen: Chosen): string[] => [...parametersUsed(chosen, size)];
  const intact = ({ benchmark, override }: Chosen): boolean =>
    ![...ownLayers(benchmark, size), override].some(({ site }) => site.damaged);
  const advice = (name: string, used: readonly string[]): string =>
    correction(name, [...new Set(used)]) || `; pass it on, as in args: [$${name}]`;

  for (const chosen of programs.filter(intact)) {
    const used = usedBy(chosen);
    for (const name of Object.keys(chosen.override.workload.parameters ?? {}).filter((name) => !used.includes(name))) {
      chosen.override.site
        .at('parameters', name)
        .reportKey(`${chosen.name} does not use a parameter ${quoted(name)}${advice(name, used)}`);
    }
  }
  if (!complete || !programs.every(intact)) return;
  const used = programs.flatMap(usedBy);
  for (const [name, { site }] of sweep) {
    if (!used.includes(name)) site.reportKey(`no program uses a parameter ${quoted(name)}${advice(name, used)}`);
  }
}

/** The part of the sweep that bears on the program. */
export function sweepOf(chosen: Chosen, size: string, sweep: Sweep): [string, readonly Level[]][] {
  const used = parametersUsed(chosen, size);
  return [...sweep].filter(([name]) => used.has(name)).map(([name, { value }]) => [name, value]);
}

/** `shared` has the keys that the experiment gives to all its programs. */
export function subjectsOf(chosen: Chosen, size: string, sweep: Sweep, shared: Layer): Subject[] {
  const benchmark = { ...chosen.benchmark, common: [shared, ...chosen.benchmark.common] };
  const swept = sweepOf(chosen, size, sweep);
  return combinations(swept).map((point) => ({
    program: chosen.name,
    point: swept.length > 0 ? point : undefined,
    instance: instantiate(benchmark, size, chosen.override, point),
  }));
}
