// `thunkbench add`: a folder with a copy of the program, its expected output, its description and a first experiment.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { stringify } from 'yaml';
import { MACHINES } from '../../hdl/isa/variants.ts';
import { sourcesOf } from '../compile/sources.ts';
import { UsageError } from '../errors.ts';
import { kindOf } from '../paths.ts';
import { DESCRIPTION_FILE } from '../programs/benchmark.ts';
import { bareProgram } from '../programs/find.ts';
import { literally } from '../programs/placeholders.ts';
import { recordOutput, type Recording } from '../programs/record-output.ts';
import { quoted, shellWord } from '../wording.ts';
import { EXIT, say } from './exit.ts';
import { existing, jobOf } from './job.ts';
import { print } from './terminal.ts';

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
  const { files: sources } = sourcesOf(jobOf(file, {}));
  const { name = bareProgram(resolve(file)).name, timeout = DEFAULT_SECONDS } = flags;
  if (!/^[^./\\\p{Cc}][^/\\\p{Cc}]*$/u.test(name))
    throw new UsageError(`${quoted(name)} cannot name a folder; choose another with --name`);
  const folder = join(flags.out, name);
  if (existsSync(folder))
    throw new UsageError(`${folder} is there already; choose another name with --name, or remove it`);
  const stdin = flags.stdin === undefined ? undefined : existing(flags.stdin, 'file');

  // The folder appears whole or not at all.
  const madeParent = mkdirSync(flags.out, { recursive: true });
  const work = mkdtempSync(join(flags.out, '.add-'));
  const draft = join(work, name);
  let recording: Recording;
  try {
    for (const source of sources) copy(source, draft, within(dirname(file), source));
    // An argument that names a file is taken for one that the program reads.
    for (const word of args) if (!isAbsolute(word) && kindOf(word) === 'file') copy(word, draft, within('.', word));
    if (stdin !== undefined) copy(stdin, draft, INPUT_FILE);
    say(`Running ${file} to record its output`);
    recording = await recordOutput({ main: file, args, stdin, timeout, work });
    renameSync(recording.output, join(draft, EXPECTED_FILE));
    writeFileSync(join(draft, DESCRIPTION_FILE), description(basename(file), args, stdin !== undefined, recording));
    writeFileSync(join(draft, EXPERIMENT_FILE), firstExperiment(name));
    renameSync(draft, folder);
  } finally {
    rmSync(work, { recursive: true, force: true });
    if (madeParent !== undefined && !existsSync(folder)) rmdirSync(flags.out);
  }

  print(
    `Added ${folder}, with a copy of ${file}.\nIts expected output, in ${EXPECTED_FILE}, is from ${recording.from}.`,
  );
  for (const remark of recording.remarks) print(remark);
  print(`Next:\n  ${invocation()} run ${shellWord(join(folder, EXPERIMENT_FILE))}`);
  return recording.isContradicted ? EXIT.failed : EXIT.success;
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

function description(main: string, args: readonly string[], hasInput: boolean, { from, exit }: Recording): string {
  return stringify({
    main,
    args: args.length > 0 ? args.map(literally) : undefined,
    stdin: hasInput ? { file: INPUT_FILE } : undefined,
    expected: { file: EXPECTED_FILE, exit: exit === 0 ? undefined : exit, from },
  });
}

function firstExperiment(name: string): string {
  const machine = MACHINES.toReversed();
  return stringify({ name, programs: ['./'], matrix: { machine }, relativeTo: { machine: machine[0] } });
}

/** The next command is shown as this one was typed. */
function invocation(): string {
  const { npm_lifecycle_event: script } = process.env;
  return script === 'start' ? 'npm start --' : script === 'npx' ? 'npx thunkbench' : 'thunkbench';
}
