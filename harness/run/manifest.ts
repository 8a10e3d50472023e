// What a run says about itself, and whose a folder is.
import { existsSync } from 'node:fs';
import { arch, availableParallelism, cpus, hostname, platform, release, totalmem } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fingerprint } from '../../compiler/fingerprint.ts';
import { compilerFingerprint } from '../../machines/index.ts';
import { FORMAT } from '../../results/record.ts';
import { backendOf } from '../backends/index.ts';
import { UsageError } from '../basics/errors.ts';
import type { Experiment } from '../load/experiment.ts';
import { chunksOf, hashOf, sha256 } from '../basics/hash.ts';
import { isShipped, kindOf, PACKAGE_ROOT, portableName, writtenFrom } from '../host/paths.ts';
import { findExecutable, outputOf, toolNamed, versionOf } from '../host/tools.ts';
import { VERSION } from '../host/version.ts';
import { quoted, shownPath } from '../basics/wording.ts';
import type { Plan } from './plan.ts';
import type { RunManifest } from '../load/manifest.ts';
import { costModelKey } from '../../results/cost-models.ts';
import { builtInProfile } from '../compile/machine.ts';

export function manifestOf(experiment: Experiment, { cells, files }: Plan, folder: string): RunManifest {
  const { definition, file, directory, trials } = experiment;
  const present = files.filter((path) => kindOf(path) === 'file');
  return {
    format: FORMAT,
    experiment: definition,
    programs: [...new Set(trials.map(({ subject }) => subject.program))],
    cells: cells.length,
    ...provenance(),
    tools: toolsOf(experiment),
    costModels: costModelsIn(experiment),
    source: {
      file,
      relative: writtenFrom(resolve(folder), file),
      plan: hashOf(cells.map(({ key }) => key).sort()),
      identity: hashOf(cells.map(({ id }) => id).sort()),
      files: Object.fromEntries(present.map((path) => [portableName(path, directory), sha256(chunksOf(path))])),
    },
  };
}

/** When, where and with which thunkbench. */
export function provenance(): Pick<RunManifest, 'started' | 'versions' | 'commit' | 'code' | 'host'> {
  return {
    started: new Date().toISOString(),
    versions: { thunkbench: VERSION, node: process.versions.node },
    commit: ownCommit(),
    code: {
      compiler: compilerFingerprint(),
      simulator: fingerprint(['machines', 'hdl']),
      report: fingerprint(['report', 'results']),
    },
    host: {
      name: hostname(),
      platform: `${platform()} ${release()} ${arch()}`,
      cpu: cpus()[0]?.model ?? 'unknown',
      cores: availableParallelism(),
      memory: `${Math.round(totalmem() / 1024 ** 3)} GB`,
    },
  };
}

/** Not the commit of some project that has this package in its node_modules. */
function ownCommit(): string | null {
  if (!existsSync(join(PACKAGE_ROOT, '.git'))) return null;
  return (
    outputOf(
      'git',
      ['--no-optional-locks', 'describe', '--always', '--dirty', '--abbrev=40', '--exclude=*'],
      PACKAGE_ROOT,
    ) ?? null
  );
}

function costModelsIn({ trials }: Experiment): Record<string, number> {
  const used = trials.map(({ job }) => job).filter(({ variant, machine }) => 'machine' in variant && machine.builtIn);
  return Object.fromEntries(
    used.map(({ machine }) => [
      costModelKey(machine.builtIn!, machine.profile),
      builtInProfile(machine)!.costModel ?? 1,
    ]),
  );
}

function toolsOf({ trials }: Experiment): Record<string, string | null> {
  const found: Record<string, string | null> = {};
  for (const { job } of trials) {
    const { command } = job;
    const { tool: own } = backendOf(job);
    const words = [own === undefined ? undefined : [own], command?.build?.[0], command?.run[0]];
    // A first word of several pieces is a product of the build.
    for (const [name, ...pieces] of words.filter((word) => word !== undefined)) {
      if (pieces.length > 0 || Object.hasOwn(found, name!)) continue;
      const tool = toolNamed(name!);
      const path = findExecutable(name!, command?.directory);
      found[name!] = path === undefined ? null : ((tool && versionOf({ ...tool, command: path })) ?? path);
    }
  }
  return found;
}

/** How a run from `earlier` differs from the one that it describes, in a sentence each. */
export function changesSince(earlier: RunManifest, now: RunManifest): string[] {
  const files = Object.keys(earlier.source.files).filter(
    (name) => now.source.files[name] !== earlier.source.files[name],
  );
  const parts = (['compiler', 'simulator'] as const).filter((part) => now.code[part] !== earlier.code?.[part]);
  const costs = Object.entries(now.costModels ?? {}).filter(
    ([key, model]) => model !== (earlier.costModels?.[key] ?? 1),
  );
  const version = [earlier.versions?.thunkbench, earlier.commit].filter(Boolean).join(' at ');
  return [
    ...files.map((name) => `${name} has changed since the manifest was written`),
    ...costs.map(
      ([key, model]) => `the cost model of ${key.replace('/', ' on ')} is now ${model}, so its cycles will differ`,
    ),
    ...parts.map(
      (part) => `the ${part} is not the one that the manifest names, which is that of thunkbench ${version}`,
    ),
  ];
}

/** An experiment keeps its folder when it is edited, or renamed, or moved, or when it measures just the same. */
export function checkOwner(held: Partial<RunManifest> | undefined, ours: RunManifest, folder: string): void {
  if (held === undefined || held.source?.identity === ours.source.identity) return;
  const [theirs, mine] = [held.source, ours.source];
  const bothShipped =
    isShipped(mine.file) && theirs?.file.endsWith(join('harness', 'experiments', basename(mine.file)));
  const sameFile = theirs?.file === mine.file || theirs?.relative === mine.relative || bothShipped;
  const sameName = held.experiment?.name === ours.experiment.name;
  const sharesProgram = held.programs?.some((name) => ours.programs!.includes(name));
  if (theirs?.plan === mine.plan ? sameFile || sameName : sameFile && sameName && sharesProgram) return;
  const from = theirs ? `, from ${shownPath(theirs.file)}` : '';
  throw new UsageError(
    `${folder} holds the results of a different experiment (${quoted(held.experiment?.name)}${from}); ` +
      'choose another folder with --out, or move that one away',
  );
}
