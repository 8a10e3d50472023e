// Times an outside implementation, started from a list of arguments with no shell.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { killGroup } from '../host/kill-group.ts';
import { Tail } from '../basics/tail.ts';
import type { Backend } from './backend.ts';
import { BuildError, Unavailable } from '../basics/errors.ts';
import type { Command, Word } from '../job/job.ts';
import type { Context } from '../job/context.ts';

const KEPT_BUILD_OUTPUT = 4000;

export const command: Backend = {
  name: 'command',
  description: 'an outside implementation, timed by the wall clock',
  factors: [],
  timed: true,
  code: [],

  async execute(job, context) {
    const { run, directory } = job.command!;
    const built = await buildOnce(job.command!, context);
    context.onStart?.();
    const { exit, signal, seconds } = await start(spelt(run, built.folder), directory, context);
    const metrics = { seconds: { compile: built.seconds, run: seconds } };
    if (signal === null) return { exit, metrics };
    return { exit, metrics, failure: { status: 'runtime-error', message: `the command was ended by ${signal}` } };
  },
};

interface Built {
  readonly folder: string;
  readonly seconds?: number;
}

/** The warm-up and the repeats of a cell share a build. */
const builds = new Map<string, Promise<Built>>();

function buildOnce(outside: Command, { scratch }: Context): Promise<Built> {
  const key = JSON.stringify([outside.build, outside.directory, scratch]);
  if (!builds.has(key)) builds.set(key, build(outside, scratch));
  return builds.get(key)!;
}

async function build({ build: words, directory }: Command, scratch: string): Promise<Built> {
  const folder = mkdtempSync(join(scratch, 'build-'));
  if (words === undefined) return { folder };
  return { folder, seconds: await runBuild(spelt(words, folder), directory) };
}

/** Gives the seconds that it took. */
export async function runBuild(words: readonly string[], directory: string): Promise<number> {
  const said = new Tail(KEPT_BUILD_OUTPUT);
  const keep = (bytes: Uint8Array): void => said.add(bytes);
  const { exit, seconds } = await start(words, directory, { stdout: keep, stderr: keep });
  if (exit !== 0) throw new BuildError(`the build failed with status ${exit}\n${said.text()}`.trim());
  return seconds;
}

function spelt(words: readonly Word[], buildFolder: string): string[] {
  return words.map((pieces) => pieces.join(buildFolder));
}

interface Ended {
  readonly exit: number;
  readonly signal: string | null;
  readonly seconds: number;
}

/**
 * The time runs from just before the process starts until it has ended and all its output has been read.
 * With a `signal`, it gets a process group of its own, so that all that it has started can be stopped with it.
 */
export async function start(
  [file, ...args]: readonly string[],
  cwd: string,
  streams: Pick<Context, 'stdout' | 'stderr'> & { readonly stdin?: number; readonly signal?: AbortSignal },
  env?: NodeJS.ProcessEnv,
): Promise<Ended> {
  const { spawn } = await import('node:child_process');
  const { cannotStart } = await import('../host/tools.ts');
  return new Promise((resolve, reject) => {
    const { signal: stop } = streams;
    stop?.throwIfAborted();
    const started = performance.now();
    const detached = stop !== undefined;
    const child = spawn(file!, args, { cwd, env, detached, stdio: [streams.stdin ?? 'ignore', 'pipe', 'pipe'] });
    const giveUp = (error: unknown): void => {
      killGroup(child);
      for (const stream of [child.stdout, child.stderr]) stream!.destroy();
      reject(error);
    };
    const onAbort = (): void => giveUp(stop!.reason);
    stop?.addEventListener('abort', onAbort);
    child.on('close', () => stop?.removeEventListener('abort', onAbort));
    const guarded = (write: Context['stdout']) => (bytes: Buffer) => {
      try {
        write(bytes);
      } catch (error) {
        giveUp(error);
      }
    };
    child.stdout!.on('data', guarded(streams.stdout));
    child.stderr!.on('data', guarded(streams.stderr));
    child.on('error', (error) => reject(new Unavailable(cannotStart(file!, error))));
    child.on('close', (exit, signal) =>
      resolve({ exit: exit ?? 1, signal, seconds: (performance.now() - started) / 1000 }),
    );
  });
}
