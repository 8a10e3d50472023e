// `thunkbench add`: a folder with a copy of the program, its expected output, its description and a first experiment.
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { stringify } from 'yaml';
import type { ResultRecord } from '../../results/record.ts';
import type { Job } from '../job/job.ts';
import { sourcesOf } from '../compile/sources.ts';
import { RunFailure, UsageError } from '../basics/errors.ts';
import { chunksOf, sha256 } from '../basics/hash.ts';
import { DESCRIPTION_FILE } from '../programs/benchmark.ts';
import { bareProgram } from '../programs/find.ts';
import { literally } from '../programs/placeholders.ts';
import { checkProgram, recordOutput, type Recording } from '../programs/record-output.ts';
import { foundFile } from '../host/reads.ts';
import { tryOnce } from '../run/try-once.ts';
import { quoted, shellWord } from '../basics/wording.ts';
import { EXIT, say } from './exit.ts';
import { existing } from './arguments.ts';
import { type JobFlags, jobOf } from './job.ts';
import { harmless, print } from './terminal.ts';
import { machines } from '../../machines/index.ts';
import { copy, type Copy, copyProgram } from './add-copy.ts';
import { executableIn } from '../../compiler/modules/options.ts';

interface AddFlags extends Pick<JobFlags, 'package' | 'flags'> {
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
  const job = await jobOf(file, { package: flags.package, flags: flags.flags }, args);
  const { name = executableIn(job.packages)?.name ?? bareProgram(resolve(file)).name, timeout = DEFAULT_SECONDS } =
    flags;
  if (!/^[^./\\\p{Cc}][^/\\\p{Cc}]*$/u.test(name))
    throw new UsageError(`${quoted(name)} cannot name a folder; choose another with --name`);
  const folder = join(flags.out, name);
  if (existsSync(folder))
    throw new UsageError(`${folder} is there already; choose another name with --name, or remove it`);
  const stdin = flags.stdin === undefined ? undefined : resolve(existing(flags.stdin, 'file'));
  await checkProgram(callOf(file, flags));

  // The folder appears whole or not at all.
  const madeParent = mkdirSync(flags.out, { recursive: true });
  const work = mkdtempSync(resolve(flags.out, '.add-'));
  const draft = join(work, name);
  let recording: Recording;
  let trial: ResultRecord;
  try {
    say(`Running ${file} to see what it reads, and to record its output`);
    const original = await tryOnce(job, stdin, timeout, work);
    const { main, packages, files } = copyProgram(job, original.reads ?? [], draft);
    const copyIn = async (place: string): Promise<{ job: Job; call: string[] }> => {
      const own = { package: packages.map((one) => join(place, one)), flags: flags.flags };
      return {
        job: { ...(await jobOf(join(place, main), own, args)), folder: place },
        call: callOf(join(place, main), own),
      };
    };
    if (stdin !== undefined) copy(stdin, draft, INPUT_FILE);

    // GHC's program really writes its files, so it gets a copy of the copy.
    const spare = join(work, '.spare');
    cpSync(draft, spare, { recursive: true });
    const second = await copyIn(spare);
    recording = await recordOutput({ ...second, sources: sourcesOf(second.job).files, stdin, timeout, work });
    renameSync(recording.output, join(draft, EXPECTED_FILE));
    const keys = { main, packages, flags: flags.flags, args, files, hasInput: stdin !== undefined };
    writeFileSync(join(draft, DESCRIPTION_FILE), description(keys, recording));
    writeFileSync(join(draft, EXPERIMENT_FILE), firstExperiment(name));

    trial = original.status === 'timeout' ? original : await tryOnce((await copyIn(draft)).job, stdin, timeout, work);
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
  const outside = (trial.reads ?? []).filter(
    (read) => foundFile(read) && isAbsolute(read.name) && !read.name.startsWith(work),
  );
  for (const { name: path } of outside)
    print(`It reads ${harmless(path)} by its full path, so that file was not copied.`);
  print(`Next:\n  ${invocation()} run ${shellWord(join(folder, EXPERIMENT_FILE))}`);
  return isContradicted ? EXIT.failed : EXIT.success;
}

function callOf(file: string, { package: packages = [], flags = [] }: Pick<JobFlags, 'package' | 'flags'>): string[] {
  return [file, ...packages.map((one) => `--package=${one}`), ...flags.map((one) => `--flags=${one}`)];
}

function endingOf({ output }: Pick<ResultRecord, 'output'>): string {
  return JSON.stringify([output?.sha256, output?.exit]);
}

function lostFile(original: ResultRecord, { reads = [], message }: ResultRecord): string {
  const other = reads.find((read) => !original.reads?.some((one) => isDeepStrictEqual(one, read)));
  if (other) return `: it finds something else at ${quoted(other.name)}`;
  return message === undefined ? '' : `: ${message}`;
}

interface Keys extends Copy {
  readonly flags?: readonly string[];
  readonly args: readonly string[];
  readonly hasInput: boolean;
}

function description({ main, packages, flags, args, files, hasInput }: Keys, { from, exit }: Recording): string {
  return stringify({
    main,
    packages: packages.length > 0 ? packages.map(literally) : undefined,
    flags,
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
