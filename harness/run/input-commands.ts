// The commands that make programs' input. What they read cannot be seen, so every run runs each of them once, and what
// it prints becomes part of its cells' identity.
import { mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { statusOf } from '../basics/errors.ts';
import { start } from '../backends/command.ts';
import { chunksOf, hashOf, sha256 } from '../basics/hash.ts';
import { limits } from '../basics/limits.ts';
import { memoize } from '../basics/memoize.ts';
import type { Part } from '../programs/benchmark.ts';
import type { Cell } from '../cells/cell.ts';
import { collect, repeatMaker } from '../cells/input.ts';

type CommandPart = Extract<Part, { kind: 'command' }>;

export function needsCommand({ input, unavailable }: Cell): boolean {
  return unavailable === undefined && input.some(({ kind }) => kind === 'command');
}

/** The same cells, with a file in `scratch` in place of each command. */
export async function withCommandsRun(cells: readonly Cell[], scratch: string, stop?: AbortSignal): Promise<Cell[]> {
  const outputOf = memoize((part: CommandPart, seconds: number) => run(part, seconds, scratch, stop));
  const ready = async (cell: Cell): Promise<Cell> => {
    const seconds = Math.max(cell.timeout, limits.leastSecondsToPrepare);
    const input: Part[] = [];
    const hashes: string[] = [];
    try {
      for (const part of cell.input) {
        const hash = part.kind === 'command' ? await outputOf(part, seconds) : undefined;
        hashes.push(hash ?? '');
        input.push(hash === undefined ? part : { kind: 'file', file: join(scratch, hash), repeat: 1 });
      }
    } catch (thrown) {
      const error = thrown as NodeJS.ErrnoException;
      const failure =
        error.name === 'TimeoutError'
          ? { status: 'timeout' as const, message: `still making its input after ${seconds} s` }
          : { status: statusOf(error) ?? (error.syscall ? 'unavailable' : 'runtime-error'), message: error.message };
      return { ...cell, failure };
    }
    return { ...cell, id: hashOf([cell.id, hashes]), input };
  };
  const result: Cell[] = [];
  for (const cell of cells) result.push(needsCommand(cell) ? await ready(cell) : cell);
  return result;
}

/** Gives the hash of the output, which is also the name of its file. */
async function run(part: CommandPart, seconds: number, scratch: string, stop?: AbortSignal): Promise<string> {
  mkdirSync(scratch, { recursive: true });
  const timeout = AbortSignal.timeout(Math.ceil(seconds * 1000));
  const signal = stop ? AbortSignal.any([stop, timeout]) : timeout;
  const file = await collect(scratch, (stdout) =>
    repeatMaker(part, (stderr) => start(part.words, part.directory, { stdout, stderr, signal })),
  );
  // A combined signal does not keep its sources alive, so the time-out is looked at here too.
  timeout.throwIfAborted();
  const hash = sha256(chunksOf(file));
  renameSync(file, join(scratch, hash));
  return hash;
}
