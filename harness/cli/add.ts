// `thunkbench add`: a folder with a copy of the program, its expected output, its description and a first experiment.
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { stringify } from 'yaml';
import type { Read, ResultRecord } from '../../results/record.ts';
import type { Job } from '../job/job.ts';
import { sourcesOf } from '../compile/sources.ts';
import { RunFailure, UsageError } from '../basics/errors.ts';
import { chunksOf, sha256 } from '../basics/hash.ts';
import { kindOf } from '../host/paths.ts';
import { DESCRIPTION_FILE } from '../programs/benchmark.ts';
import { bareProgram } from '../programs/find.ts';
import { literally } from '../programs/placeholders.ts';
import { checkProgram, recordOutput, type Recording } from '../programs/record-output.ts';
import { foundFile } from '../host/reads.ts';
import { tryOnce } from '../run/try-once.ts';
import { quoted, shellWord } from '../basics/wording.ts';
import { EXIT, say } from './exit.ts';
import { existing } from './arguments.ts';
import { jobOf } from './job.ts';
import { harmless, print } from './terminal.ts';
import { machines } from '../../machines/index.ts';

interface AddFlags {
  readonly name?: string;
  readonly stdin?: string;
  readonly out: string;
  readonly timeout?: number;
}

const DEFAULT_SECONDS = 60;
const EXPECTED_FILE = 'expected.stdout';
const INPUT_FILE = 'input.stdin';
const EXPERIMENT_FILE = 'experiment.yaml';

export async function add(file: string, args: readonly string[], flags: AddFlags): Promise<number> {
  const job = await jobOf(file, {}, args);
  const { name = bareProgram(resolve(file)).name, timeout = DEFAULT_SECONDS } = flags;
  if (!/^[^./\\\p{Cc}][^/\\\p{Cc}]*$/u.test(name))
    throw new UsageError(`${quoted(name)} cannot name a folder; choose another with --name`);
  const folder = join(flags.out, name);
  if (existsSync(folder))
    throw new UsageError(`${folder} is there already; choose another name with --name, or remove it`);
  const stdin = flags.stdin === undefined ? undefined : resolve(existing(flags.stdin, 'file'));
  await checkProgram(file);

  // The folder appears whole or not at all.
  const madeParent = mkdirSync(flags.out, { recursive: true });
  const work = mkdtempSync(resolve(flags.out, '.add-'));
  const draft = join(work, name);
  const copyIn = (place: string): Job => ({ ...job, main: join(place, basename(file)), folder: place });
  let recording: Recording;
  let trial: ResultRecord;
  try {
    say(`Running ${file} to see what it reads, and to record its output`);
    const original = await tryOnce(job, stdin, timeout, work);
    const files = copyProgram(job, original.reads ?? [], draft);
    if (stdin !== undefined) copy(stdin, draft, INPUT_FILE);

    // GHC's program really writes its files, so it gets a copy of the copy.
    const spare = join(work, '.spare');
    cpSync(draft, spare, { recursive: true });
    recording = await recordOutput({ main: copyIn(spare).main, args, stdin, timeout, work });
    renameSync(recording.output, join(draft, EXPECTED_FILE));
    const keys = { main: basename(file), args, files, hasInput: stdin !== undefined };
    writeFileSync(join(draft, DESCRIPTION_FILE), description(keys, recording));
    writeFileSync(join(draft, EXPERIMENT_FILE), firstExperiment(name));

    trial = original.status === 'timeout' ? original : await tryOnce(copyIn(draft), stdin, timeout, work);
    if (trial.status !== 'timeout' && endingOf(trial) !== endingOf(original))
      throw new RunFailure(
        `nothing was added, because the copy does not do what ${file} does${lostFile(original, trial)}`,
      );
    renameSync(draft, folder);
  } finally {
    rmSync(work, { recursive: true, force: true });
    if (madeParent !== undefined && !existsSync(folder)) rmdirSync(flags.out);
  }

  print(
    `Added ${folder}, with a copy of ${file}.\nIts expected output, in ${EXPECTED_FILE}, is from ${recording.from}.`,
  );
  const expected = endingOf({
    output: { sha256: sha256(chunksOf(join(folder, EXPECTED_FILE))), exit: recording.exit },
  });
  const isContradicted = trial.status !== 'timeout' && endingOf(trial) !== expected;
  if (recording.excuse) print(`Nothing has confirmed it, so read it yourself: ${recording.excuse}`);
  if (trial.status === 'timeout')
    print(`The simulator had not finished after ${timeout} s; a smaller input would make a handier benchmark.`);
  else if (isContradicted)
    print(`The simulator does not print the same, and a run will show where. ${trial.message ?? ''}`.trim());
  else if (!recording.excuse) print('The simulator prints the same.');
  const outside = (trial.reads ?? []).filter((read) => foundFile(read) && isAbsolute(read.name));
  for (const { name: path } of outside)
    print(`It reads ${harmless(path)} by its full path, so that file was not copied.`);
  print(`Next:\n  ${invocation()} run ${shellWord(join(folder, EXPERIMENT_FILE))}`);
  return isContradicted ? EXIT.failed : EXIT.success;
}

/** Copies its modules, and all that it read or needed by a relative path. Gives the files that it read. */
function copyProgram(job: Job, reads: readonly Read[], draft: string): string[] {
  for (const source of sourcesOf(job).files) copy(source, draft, within(dirname(job.main), source));
  const nearby = reads.filter(({ name }) => !isAbsolute(name));
  for (const { name } of nearby.filter(({ found }) => found === 'folder'))
    mkdirSync(join(draft, within('.', name)), { recursive: true });
  // A run that was cut short may not have got as far as a file that an argument names.
  const named = job.args
    .filter((word) => !isAbsolute(word) && kindOf(word) === 'file')
    .map((word) => within('.', word));
  const read = nearby.filter(foundFile).map(({ name }) => within('.', name));
  for (const path of new Set([...named, ...read])) copy(path, draft, path);
  return [...new Set(read)].filter((path) => !named.includes(path));
}

function endingOf({ output }: Pick<ResultRecord, 'output'>): string {
  return JSON.stringify([output?.sha256, output?.exit]);
}

function lostFile(original: ResultRecord, { reads = [], message }: ResultRecord): string {
  const other = reads.find((read) => !original.reads?.some((one) => isDeepStrictEqual(one, read)));
  if (other) return `: it finds something else at ${quoted(other.name)}`;
  return message === undefined ? '' : `: ${message}`;
}

function within(folder: string, file: string): string {
  const path = relative(folder, file);
  if (path.startsWith('..'))
    throw new UsageError(`${file} is outside ${resolve(folder)}, so the copy could not find it; move it there`);
  return path;
}

function copy(file: string, folder: string, path: string): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  copyFileSync(file, join(folder, path));
}

interface Keys {
  readonly main: string;
  readonly args: readonly string[];
  readonly files: readonly string[];
  readonly hasInput: boolean;
}

function description({ main, args, files, hasInput }: Keys, { from, exit }: Recording): string {
  return stringify({
    main,
    args: args.length > 0 ? args.map(literally) : undefined,
    files: files.length > 0 ? files.map(literally) : undefined,
    stdin: hasInput ? { file: INPUT_FILE } : undefined,
    expected: { file: EXPECTED_FILE, exit: exit === 0 ? undefined : exit, from },
  });
}

function firstExperiment(name: string): string {
  const machine = machines
    .slice(0, 2)
    .map(({ name }) => name)
    .reverse();
  return stringify({ name, programs: ['./'], matrix: { machine }, relativeTo: { machine: machine[0] } });
}

/** The next command is shown as this one was typed. */
function invocation(): string {
  const { npm_lifecycle_event: script } = process.env;
  return script === 'start' ? 'npm start --' : script === 'npx' ? 'npx thunkbench' : 'thunkbench';
}
