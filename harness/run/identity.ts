// A cell's identity: a hash of all that is known, before it runs, to change its numbers.
//
// So it covers the contents of files and not where they are, a plug-in's code and not its name, and neither the time-out nor
// the expected output. What an outside program reads cannot be seen, so for those it also covers where they run.
import { statSync } from 'node:fs';
import { cpus, hostname } from 'node:os';
import { relative, resolve } from 'node:path';
import { fingerprint } from '../../compiler/fingerprint.ts';
import { COMPILER_FACTORS } from '../backends/backend.ts';
import { type Job, pluginFiles } from '../job/job.ts';
import { backendOf } from '../backends/index.ts';
import type { Plugins } from '../compile/plugin.ts';
import { imageKey, sourcesOf } from '../compile/sources.ts';
import type { Experiment, Trial } from '../load/experiment.ts';
import { chunksOf, hashOf, sha256 } from '../basics/hash.ts';
import { memoize } from '../basics/memoize.ts';
import { kindOf, portableName, stampOf } from '../host/paths.ts';
import type { Part } from '../programs/benchmark.ts';
import { findExecutable } from '../host/tools.ts';
import { generatorJob } from '../cells/input.ts';
import type { Markers } from '../cells/printed.ts';
import { chosenSizes } from '../backends/sim.ts';

/** An executable larger than this is known by its size and date, since reading it would slow every start. */
const LARGEST_SCRIPT = 4 * 1024 * 1024;

interface Named {
  readonly hash: string;
  /** The user's files that went into it. */
  readonly files: readonly string[];
}

/** Reads each file once, however many trials it is asked about. */
export function identifier(
  { directory: home, warmup }: Pick<Experiment, 'directory' | 'warmup'>,
  plugins: Plugins,
  markers?: Markers,
): (trial: Trial) => Named {
  const fileHash = memoize((file: string) => (kindOf(file) === 'file' ? sha256(chunksOf(file)) : undefined));
  const codeHash = memoize((folders: readonly string[]) => fingerprint(folders));
  const sources = memoize(sourcesOf);
  const host = memoize(() => [hostname(), cpus()[0]?.model]);

  const image = memoize((job: Job): Named => {
    const own = sources(job);
    const code = pluginFiles(job).flatMap((file) => plugins.get(file)!.files);
    return { hash: imageKey(job, own, plugins), files: [...own.files, ...code] };
  });

  /** Of its arguments, only the first that is a file is taken for its script: a later one may be where it writes. */
  const outsideProgram = memoize(([name = '', ...args]: readonly string[], directory: string) => {
    const executable = findExecutable(name, directory);
    const script = args.map((word) => resolve(directory, word)).find((path) => kindOf(path) === 'file');
    const isScript = executable !== undefined && statSync(executable).size <= LARGEST_SCRIPT;
    return [executable && (isScript ? fileHash(executable) : stampOf(executable)), script && fileHash(script)];
  });

  const part = (one: Part): Named => {
    switch (one.kind) {
      case 'text':
        return { hash: hashOf(one), files: [] };
      case 'file':
        return { hash: hashOf({ ...one, file: fileHash(one.file) }), files: [one.file] };
      case 'generator': {
        const { hash, files } = image(forCompiler(generatorJob(one)));
        return { hash: hashOf({ ...one, file: hash }), files };
      }
      case 'command':
        // Its output is added once it has run.
        return { hash: one.kind, files: [] };
    }
  };
  const input = memoize((parts: readonly Part[]): Named => {
    const named = parts.map(part);
    return { hash: hashOf(named.map(({ hash }) => hash)), files: named.flatMap(({ files }) => files) };
  });

  const commandProgram = ({ job, commandFiles }: Trial): Named => {
    const { build = [], run, directory } = job.command!;
    const lines = [build, run].map((words) => words.map((pieces) => pieces.join('$build')));
    const placeless = lines.flat().map((word) => word.replaceAll(job.folder, '$folder'));
    const declared = commandFiles.map((file) => [portableName(file, home), fileHash(file)]);
    const description = [lines.map(({ length }) => length), placeless, portableName(directory, home), declared];
    const { hash, files } = sources(forCompiler(job));
    const programs = lines.map((words) => outsideProgram(words, directory));
    return { hash: hashOf([hash, description, programs]), files };
  };

  return (trial) => {
    const { job, subject } = trial;
    const { builtIn, file, profile, settings } = job.machine;
    const backend = backendOf(job);
    const program = job.command ? commandProgram(trial) : image(forCompiler(job));
    const stdin = input(subject.instance.stdin);
    const hash = hashOf({
      backend: [backend.name, codeHash(backend.code)],
      machine: [builtIn ?? plugins.get(file!)!.hash, profile, settings, chosenSizes(job)],
      program: program.hash,
      args: job.args,
      stdin: stdin.hash,
      files: subject.instance.files.map((file) => [relative(job.folder, file), fileHash(file)]),
      breakdown: job.command ? false : job.breakdown,
      markers,
      tool: backend.tool && outsideProgram([backend.tool], '.'),
      timing: backend.timed ? [host(), warmup, portableName(job.folder, home)] : undefined,
    });
    return { hash, files: [...program.files, ...stdin.files, ...subject.instance.files] };
  };
}

/** The job without what only matters when it runs, so that jobs with one image are seen to be the same. */
function forCompiler({ variant, machine, command, breakdown, ...job }: Job): Job {
  const chosen = COMPILER_FACTORS.filter((name) => name in variant).map((name) => [name, variant[name]]);
  return {
    ...job,
    args: [],
    variant: Object.fromEntries(chosen),
    machine: { ...machine, builtIn: undefined, settings: {} },
  };
}
