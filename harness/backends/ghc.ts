// Builds a program with GHC and times it: the source as it was written, or else its Core printed as Haskell.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { readText } from '../../compiler/source/text.ts';
import type { Read } from '../../results/record.ts';
import type { Account } from '../compile/account.ts';
import type { Backend } from './backend.ts';
import { BuildError, Unavailable } from '../basics/errors.ts';
import type { Context } from '../job/context.ts';
import { ghcSources } from '../job/ghc-flags.ts';
import { isAsWritten, type Job, programName } from '../job/job.ts';
import { runBuild, start } from './command.ts';
import { buildPackages } from '../job/ghc-packages.ts';

const GHC = 'ghc';
/** No package environment of the user's may change what is built. */
const FLAGS = ['-v0', '-w', '-O2', '-rtsopts', '-package-env', '-'];

/** Without a locale, GHC's programs can read and write only ASCII. */
const BENCHMARK_ENVIRONMENT = { LC_ALL: 'C.UTF-8' };

export const ghc: Backend = {
  name: 'ghc',
  description: 'native code from GHC -O2, timed by the wall clock',
  factors: ['optimise', 'supercompile', 'pass', 'modules'],
  timed: true,
  tool: GHC,
  code: ['harness/backends'],
  whyNot: async (job) => (await import('../compile/compile.ts')).whyNotForGhc(job),

  async execute(job, context) {
    const problem = await ghc.whyNot!(job);
    if (problem !== undefined) throw new Unavailable(problem);
    const { cannotStart, findExecutable } = await import('../host/tools.ts');
    if (findExecutable(GHC) === undefined)
      throw new Unavailable(cannotStart(GHC, Object.assign(new Error(), { code: 'ENOENT' })));
    const { folder, executable, seconds: compile, account, reads } = await buildOnce(job, context);
    for (const read of reads) context.onRead?.(read);

    context.onStart?.();
    const summary = join(folder, 'summary');
    rmSync(summary, { force: true });
    const words = [executable, '+RTS', `-t${summary}`, '--machine-readable', '--RTS', ...job.args];
    const environment = context.interactive ? undefined : BENCHMARK_ENVIRONMENT;
    const { exit, signal, seconds } = await start(words, job.folder, context, environment);
    const native = { allocated: bytesAllocated(summary), size: statSync(executable).size };
    const common = {
      exit,
      metrics: { native, ...account?.metrics, seconds: { compile, run: seconds } },
      notes: account?.notes,
    };
    if (signal === null) return common;
    return { ...common, failure: { status: 'runtime-error', message: `the program was ended by ${signal}` } };
  },
};

interface Built {
  readonly folder: string;
  readonly executable: string;
  readonly seconds: number;
  readonly account?: Account;
  /** What its passes read. */
  readonly reads: readonly Read[];
}

/** The warm-up and the repeats of a cell share a build, and so do the points of a sweep. */
const builds = new Map<string, Promise<Built>>();

function buildOnce(job: Job, context: Context): Promise<Built> {
  const key = JSON.stringify([{ ...job, args: undefined, folder: undefined }, context.scratch]);
  if (!builds.has(key)) builds.set(key, build(job, context));
  return builds.get(key)!;
}

async function build(job: Job, context: Context): Promise<Built> {
  const started = performance.now();
  const folder = mkdtempSync(resolve(context.scratch, 'ghc-'));
  const reads: Read[] = [];
  const onRead = (read: Read): void => {
    reads.push(read);
    context.onRead?.(read);
  };
  const { sources, account } = isAsWritten(job)
    ? await asWritten(job, folder)
    : await fromCore(job, folder, { ...context, onRead });
  // The name is what `getProgName` gives, and what the message of an uncaught exception starts with.
  const executable = join(folder, 'bin', programName(job));
  mkdirSync(dirname(executable));
  await runBuild(
    [GHC, ...FLAGS, '-outputdir', join(folder, 'objects'), '-o', executable, ...sources],
    dirname(job.main),
  );
  if (!existsSync(executable)) throw new BuildError('GHC made no executable; the main module must be called Main');
  return { folder, executable, account, reads, seconds: (performance.now() - started) / 1000 };
}

interface Sources {
  /** GHC's arguments. */
  readonly sources: readonly string[];
  readonly account?: Account;
}

async function asWritten(job: Job, folder: string): Promise<Sources> {
  const standIns = join(folder, 'modules');
  for (const [name, file] of Object.entries(job.substitute)) {
    const copy = join(standIns, ...name.split('.')) + extname(file);
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, renamed(readText(file), name));
  }
  const { sourcesOf } = await import('../compile/sources.ts');
  const packages = await buildPackages(job, sourcesOf(job).files, [GHC, ...FLAGS], folder, runBuild);
  // A bare -i drops the working folder, which would otherwise come before the stand-ins.
  return { sources: ['-i', `-i${standIns}`, ...packages, ...ghcSources(job)] };
}

/** Our compiler ignores the name in a stand-in's header, where GHC insists that it be the one imported. */
function renamed(source: string, name: string): string {
  return source.replace(
    /^((?:>[ \t]*)?module\s+)\p{Lu}[\p{L}\p{N}_'.]*(?=\s*(?:\(|where\b|--|\{-|>))/mu,
    (_, keyword) => keyword + name,
  );
}

async function fromCore(job: Job, folder: string, context: Context): Promise<Sources> {
  const { haskellOf } = await import('../compile/compile.ts');
  const { text, account } = await haskellOf(job, context);
  const file = join(folder, 'Residual.hs');
  writeFileSync(file, text);
  return { sources: [file], account };
}

/** From what GHC's run-time system writes as the program ends, if it gets that far. */
function bytesAllocated(summary: string): number | undefined {
  const digits = existsSync(summary) && /"bytes allocated", "(\d+)"/.exec(readFileSync(summary, 'utf8'))?.[1];
  return digits ? Number(digits) : undefined;
}
