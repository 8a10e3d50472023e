// Crosses an experiment's subjects with its variants.
import { levelsKey, type Variant } from '../../results/record.ts';
import { isAsWritten, type Job } from '../job/job.ts';
import { backendOf } from '../backends/index.ts';
import { optimiseIn, PASS_FACTOR, whyNotAsImage } from '../factors/factors.ts';
import { isImage } from '../programs/source-kinds.ts';
import { commandFor } from './commands.ts';
import type { Subject, Trial } from './experiment.ts';
import { ownerOf, type OwnFactors } from './own-factors.ts';
import { type CellRule, picks } from './selectors.ts';
import {
  chooseMachine,
  defaultMachine,
  forImage,
  type NamedMachine,
  PARAMETER_PREFIX,
  parameterOf,
  whyNotOn,
} from '../factors/machines.ts';
import { readsProfile } from '../factors/profiles.ts';
import { choosePasses } from './own-passes.ts';

export interface Design {
  readonly subjects: readonly Subject[];
  /** Each has a value for every factor. */
  readonly variants: readonly Variant[];
  readonly exclusions: readonly CellRule[];
  readonly own: OwnFactors;
  readonly breakdown?: boolean | CellRule;
  readonly directory: string;
}

/** Variant by variant, so that workers seldom compile the same program at the same time. */
export function trialsOf(design: Design): Trial[] {
  const seen = design.subjects.map(() => new Set<string>());
  return design.variants.flatMap((whole) =>
    design.subjects.flatMap((subject, index) => {
      const asked = isImage(subject.instance.main) ? forImage(whole, machineIn(whole, design.own)) : whole;
      const cell = { ...asked, ...subject.point, program: subject.program };
      if (design.exclusions.some((rule) => picks(rule, cell))) return [];
      const variant = partRead(asked, design.own);
      const key = levelsKey(variant);
      if (seen[index]!.has(key)) return [];
      seen[index]!.add(key);
      const breakdown = typeof design.breakdown === 'object' ? picks(design.breakdown, cell) : design.breakdown;
      return [trialOf(subject, variant, breakdown, design)];
    }),
  );
}

/** The factor `machine` is not in the variant of a back end that has no machine, but its target is still needed. */
function machineIn(variant: Variant, own: OwnFactors): NamedMachine {
  return own.machines.get(String(variant.machine)) ?? defaultMachine;
}

/** Variants that differ only in factors that their back end, machine and pass do not read are one variant. */
function partRead(variant: Variant, own: OwnFactors): Variant {
  const { factors } = backendOf({ variant });
  const { machine } = factors.includes('machine') ? machineIn(variant, own) : defaultMachine;
  const isRead = (name: string): boolean => {
    const pass = ownerOf(name, own);
    if (pass !== undefined) return factors.includes(PASS_FACTOR) && variant[PASS_FACTOR] === pass;
    if (name.startsWith(PARAMETER_PREFIX))
      return factors.includes('machine') && parameterOf(machine, name.slice(PARAMETER_PREFIX.length)) !== undefined;
    if (name === 'profile' && !readsProfile(machine)) return false;
    return name === 'backend' || factors.includes(own.modules.has(name) ? 'modules' : name);
  };
  return Object.fromEntries(
    own.factors.filter(({ name }) => name in variant && isRead(name)).map(({ name }) => [name, variant[name]!]),
  );
}

function trialOf(
  subject: Subject,
  variant: Variant,
  breakdown: boolean | undefined,
  { own, directory }: Design,
): Trial {
  const { instance } = subject;
  const { main, folder, args, extensions, defines, searchPath, packages } = instance;
  const outside = own.commands.get(String(variant.backend));
  const { command, files = [] } = outside ? commandFor(outside.value, instance, directory) : {};
  const substitute = Object.assign({}, ...[...own.modules].map(([name, levels]) => levels.get(String(variant[name]))));
  const pass = own.passes.get(String(variant[PASS_FACTOR]));
  const named = machineIn(variant, own);
  const ours = Object.entries(variant).filter(([name]) => !own.modules.has(name) && ownerOf(name, own) === undefined);
  const levels = Object.fromEntries(ours);
  const job: Job = {
    main,
    folder,
    args,
    variant,
    machine: chooseMachine(named, levels),
    optimise: optimiseIn(levels),
    extensions,
    defines,
    searchPath,
    packages,
    substitute,
    passes: pass ? choosePasses(pass, variant) : [],
    breakdown,
    command,
  };
  const unavailable = instance.unavailable ?? whyNotOn(named, variant, isImage(main)) ?? whyNotAsImage(job);
  return { subject, job, commandFiles: files, plain: isAsWritten(job), unavailable };
}
