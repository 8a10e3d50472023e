// What a run says about itself, and whose a folder is.
import { existsSync } from 'node:fs';
import { arch, availableParallelism, cpus, hostname, platform, release, totalmem } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { compilerFingerprint, fingerprint } from '../../compiler/fingerprint.ts';
import type { Manifest } from '../../results/manifest.ts';
import { FORMAT } from '../../results/record.ts';
import { backendOf } from '../backends/index.ts';
import { UsageError } from '../errors.ts';
import type { Experiment } from '../experiment/experiment.ts';
import { chunksOf, hashOf, sha256 } from '../hash.ts';
import { IN_PACKAGE, isShipped, kindOf, PACKAGE_ROOT, portableName, writtenFrom } from '../paths.ts';
import { findExecutable, outputOf, toolNamed, versionOf } from '../tools.ts';
import { VERSION } from '../version.ts';
import { quoted, shownPath } from '../wording.ts';
import type { Plan } from './plan.ts';

export interface RunManifest extends Manifest {
  readonly source: {
    /** The experiment's file, where the paths in `experiment` start, and the way to it from the result folder. */
    readonly file: string;
    readonly relative: string;
    /** Hashes of the places of all the cells, and of their identities. */
    readonly plan: string;
    readonly identity: string;
    /** The SHA-256 of each source, plug-in and input, by its path from the experiment's folder or in the package. */
    readonly files: Readonly<Record<string, string>>;
  };
  /** Hashes of thunkbench's own source. */
  readonly code: Readonly<Record<'compiler' | 'simulator' | 'report', string>>;
}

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
      simulator: fingerprint(['hdl']),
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

/** Where the experiment's file is now: a project may have been moved with its results, or the results alone. */
export function originalFile({ source }: RunManifest, folder: string): string {
  const near = resolve(folder, source.relative);
  const places = [near, source.file];
  const ownFiles = Object.keys(source.files).filter((name) => !name.startsWith(IN_PACKAGE));
  return places.find((place) => ownFiles.every((name) => existsSync(resolve(dirname(place), name)))) ?? near;
}

/** How a run from `earlier` differs from the one that it describes, in a sentence each. */
export function changesSince(earlier: RunManifest, now: RunManifest): string[] {
  const files = Object.keys(earlier.source.files).filter(
    (name) => now.source.files[name] !== earlier.source.files[name],
  );
  const parts = (['compiler', 'simulator'] as const).filter((part) => now.code[part] !== earlier.code?.[part]);
  const version = [earlier.versions?.thunkbench, earlier.commit].filter(Boolean).join(' at ');
  return [
    ...files.map((name) => `${name} has changed since the manifest was written`),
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
