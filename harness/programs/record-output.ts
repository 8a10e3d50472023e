// Finds out what a program should print: from GHC where it can, and otherwise from the simulator.
import { closeSync, mkdirSync, openSync, statSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { execa } from 'execa';
import { RunFailure, UsageError } from '../errors.ts';
import { chunksOf, sha256 } from '../hash.ts';
import { limits } from '../limits.ts';
import { PACKAGE_ROOT } from '../paths.ts';
import { installCommand, toolNamed, versionOf } from '../tools.ts';
import { VERSION } from '../version.ts';

export interface Request {
  readonly main: string;
  readonly args: readonly string[];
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
  /** How far it can be trusted, for the user. */
  readonly remarks: readonly string[];
  /** Whether the simulator gave another answer. */
  readonly isContradicted: boolean;
}

const THUNKBENCH = [process.execPath, join(PACKAGE_ROOT, 'bin', 'thunkbench.js')];

export async function recordOutput(request: Request): Promise<Recording> {
  const { main, args, timeout } = request;
  const checked = await execa(THUNKBENCH[0]!, [THUNKBENCH[1]!, 'check', main], { reject: false });
  if (checked.failed) throw new UsageError(`${main} was not added:\n${checked.stderr}`);
  const native = await buildWithGhc(request);
  const simulate = (): Promise<Ran> => run([...THUNKBENCH, 'exec', main, '--', ...args], 'simulator', request);

  if ('excuse' in native) {
    const { output, exit } = sound(await simulate(), 'the simulator');
    const remarks = [`Nothing has confirmed it, so read it yourself: ${native.excuse}`];
    return { output, exit, from: `the simulator of thunkbench ${VERSION}`, remarks, isContradicted: false };
  }
  const { output, exit } = sound(await run([native.executable, ...args], 'ghc', request), 'GHC');
  const ours = await simulate();
  const agrees = ours.exit === exit && sha256(chunksOf(ours.output)) === sha256(chunksOf(output));
  const remark = ours.timedOut
    ? `The simulator had not finished after ${timeout} s; a smaller input would make a handier benchmark.`
    : agrees
      ? 'The simulator prints the same.'
      : `The simulator does not print the same, and a run will show where. ${ours.complaint}`.trim();
  return { output, exit, from: native.name, remarks: [remark], isContradicted: !agrees && !ours.timedOut };
}

async function buildWithGhc({
  main,
  work,
}: Request): Promise<{ executable: string; name: string } | { excuse: string }> {
  const ghc = toolNamed('ghc')!;
  if (!/\.l?hs$/i.test(main)) return { excuse: 'GHC cannot run a file of this kind.' };
  const version = versionOf(ghc);
  if (version === undefined) return { excuse: `GHC was not found ("${installCommand(ghc)}" installs it).` };
  const executable = resolve(work, '.ghc', 'main');
  mkdirSync(dirname(executable));
  const flags = ['-v0', '-w', `-i${dirname(main)}`, '-outputdir', dirname(executable), '-o', executable];
  const { failed, stderr } = await execa(ghc.command, [...flags, resolve(main)], { reject: false });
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

async function run(
  [file, ...args]: readonly string[],
  name: string,
  { stdin = devNull, timeout, work }: Request,
): Promise<Ran> {
  const output = join(work, `.${name}.stdout`);
  const descriptors = [openSync(stdin, 'r'), openSync(output, 'w')] as const;
  const child = execa(file!, args, {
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
