// Finds out what a program should print: from GHC where it can, and otherwise from the simulator.
import { closeSync, mkdirSync, openSync, statSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { execa } from 'execa';
import { ghcSources } from '../job/ghc-flags.ts';
import { type Job, programName } from '../job/job.ts';
import { RunFailure, UsageError } from '../basics/errors.ts';
import { limits } from '../basics/limits.ts';
import { PACKAGE_ROOT } from '../host/paths.ts';
import { installCommand, toolNamed, versionOf } from '../host/tools.ts';
import { VERSION } from '../host/version.ts';
import { buildPackages } from '../job/ghc-packages.ts';

export interface Request {
  /** It may write in its folder. */
  readonly job: Job;
  /** The files that it is made of. */
  readonly sources: readonly string[];
  /** The words that name it to a command of thunkbench. */
  readonly call: readonly string[];
  readonly stdin?: string;
  /** In seconds, for each run. */
  readonly timeout: number;
  /** A folder for the files that this makes. */
  readonly work: string;
}

export interface Recording {
  /** The file that holds it. */
  readonly output: string;
  readonly exit: number;
  readonly from: string;
  /** Why GHC could not give it, if it did not. */
  readonly excuse?: string;
}

const THUNKBENCH = [process.execPath, join(PACKAGE_ROOT, 'bin', 'thunkbench.js')];

/** Throws `UsageError` with the compiler's diagnostics. */
export async function checkProgram(call: readonly string[]): Promise<void> {
  const checked = await execa(THUNKBENCH[0]!, [THUNKBENCH[1]!, 'check', ...call], { reject: false });
  if (checked.failed) throw new UsageError(`${call[0]} was not added:\n${checked.stderr}`);
}

export async function recordOutput(request: Request): Promise<Recording> {
  const { args } = request.job;
  const native = await buildWithGhc(request);
  if ('excuse' in native) {
    const ran = await run([...THUNKBENCH, 'exec', ...request.call, '--', ...args], request);
    return { ...sound(ran, 'the simulator'), from: `the simulator of thunkbench ${VERSION}`, excuse: native.excuse };
  }
  return { ...sound(await run([native.executable, ...args], request), 'GHC'), from: native.name };
}

async function buildWithGhc({
  job,
  sources: used,
  work,
}: Request): Promise<{ executable: string; name: string } | { excuse: string }> {
  const { main } = job;
  const ghc = toolNamed('ghc')!;
  if (!/\.l?hs$/i.test(main)) return { excuse: 'GHC cannot run a file of this kind.' };
  const version = versionOf(ghc);
  if (version === undefined) return { excuse: `GHC was not found ("${installCommand(ghc)}" installs it).` };
  const executable = resolve(work, '.ghc', 'bin', programName(job));
  mkdirSync(dirname(executable), { recursive: true });
  const flags = ['-v0', '-w', '-outputdir', resolve(work, '.ghc', 'objects'), '-o', executable];
  const build = async ([command, ...words]: readonly string[], cwd: string): Promise<unknown> =>
    execa(command!, words, { cwd });
  const { failed = false, stderr = '' }: { failed?: boolean; stderr?: string } = await buildPackages(
    job,
    used,
    [ghc.command, '-v0', '-w'],
    resolve(work, '.ghc'),
    build,
  )
    .then((packages) => build([ghc.command, ...flags, ...packages, ...ghcSources(job)], dirname(main)))
    .then(
      () => ({}),
      (error: { failed?: boolean; stderr?: string }) => error,
    );
  // A module that is not called Main compiles, but is not linked.
  if (failed || !statSync(executable, { throwIfNoEntry: false })) {
    return {
      excuse:
        `GHC ${version} does not make a program of it.\n${stderr.trim().split('\n').slice(0, 4).join('\n')}`.trim(),
    };
  }
  return { executable, name: `GHC ${version}` };
}

interface Ran {
  readonly output: string;
  readonly exit?: number;
  readonly timedOut: boolean;
  readonly complaint: string;
}

const WATCH_MILLISECONDS = 200;

async function run([file, ...args]: readonly string[], { job, stdin = devNull, timeout, work }: Request): Promise<Ran> {
  const output = join(work, '.stdout');
  const descriptors = [openSync(stdin, 'r'), openSync(output, 'w')] as const;
  const child = execa(file!, args, {
    cwd: job.folder,
    stdio: [...descriptors, 'pipe'] as never,
    timeout: timeout * 1000,
    killSignal: 'SIGKILL',
    reject: false,
    env: { LC_ALL: 'C.UTF-8' },
  });
  // A program that prints for ever would fill the disk before its time is up.
  const watch = setInterval(
    () => statSync(output).size > limits.contentBytes && child.kill('SIGKILL'),
    WATCH_MILLISECONDS,
  );
  const { exitCode, timedOut, stderr } = await child;
  clearInterval(watch);
  descriptors.forEach(closeSync);
  return { output, exit: exitCode, timedOut, complaint: String(stderr).trim() };
}

/** A program may choose its exit status, but one that also complains has probably not done its work. */
function sound(ran: Ran, where: string): Ran & { exit: number } {
  const { exit, timedOut, complaint } = ran;
  if (exit === 0 || (exit !== undefined && complaint === '')) return { ...ran, exit };
  const what = timedOut
    ? 'did not finish in time; --timeout gives it longer'
    : `failed: ${complaint || 'it was killed'}`;
  throw new RunFailure(
    `nothing was added, because under ${where} the program ${what}\nIts arguments go after --, and its input after --stdin.`,
  );
}
