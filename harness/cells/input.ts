// A cell's standard input, as a file. A made input goes to disk as it is made, and all the cells that need it share it.
import { randomUUID } from 'node:crypto';
import { closeSync, existsSync, openSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { Read } from '../../results/record.ts';
import type { Context } from '../job/context.ts';
import type { Execution } from '../backends/backend.ts';
import type { Job } from '../job/job.ts';
import { sim } from '../backends/sim.ts';
import { writeAll } from '../host/descriptors.ts';
import { RunFailure } from '../basics/errors.ts';
import { defaultVariant } from '../factors/factors.ts';
import { hashOf } from '../basics/hash.ts';
import { limits } from '../basics/limits.ts';
import type { Part } from '../programs/benchmark.ts';
import { chunksOfStored } from '../programs/content.ts';
import { type OnRead, ReadLog } from '../host/reads.ts';
import { Tail } from '../basics/tail.ts';
import { chooseMachine, defaultMachine } from '../factors/machines.ts';

const KEPT_COMPLAINT = 1000;

type Surroundings = Pick<Context, 'scratch' | 'fresh'>;

export function generatorJob({ file, args }: Extract<Part, { kind: 'generator' }>): Job {
  const nothingElse = { extensions: [], defines: {}, searchPath: [], packages: [], substitute: {}, passes: [] };
  return {
    main: file,
    folder: dirname(file),
    args,
    variant: defaultVariant(),
    machine: chooseMachine(defaultMachine),
    ...nothingElse,
  };
}

/** `onRead` hears of what its generators read, whether they run now or did for another cell. */
export async function inputFile(parts: readonly Part[], surroundings: Surroundings, onRead: OnRead): Promise<string> {
  const [first] = parts;
  if (first === undefined) return devNull;
  if (parts.length === 1 && first.kind === 'file' && first.repeat === 1) return first.file;
  const file = join(surroundings.scratch, `input-${hashOf(parts)}`);
  const readsFile = `${file}.reads`;
  if (existsSync(file)) {
    for (const read of JSON.parse(readFileSync(readsFile, 'utf8'))) onRead(read);
    return file;
  }

  const reads: Read[] = [];
  const unfinished = await collect(surroundings.scratch, async (write) => {
    for (const [index, part] of parts.entries()) {
      await writePart(part, write, surroundings, (read) => {
        reads.push({ ...read, part: index });
        onRead(reads.at(-1)!);
      });
    }
  });
  writeFileAtomic.sync(readsFile, JSON.stringify(reads));
  renameSync(unfinished, file);
  return file;
}

/** Gives a new file in `scratch` with all that `make` writes. */
export async function collect(scratch: string, make: (write: Context['stdout']) => Promise<void>): Promise<string> {
  const file = join(scratch, randomUUID());
  const descriptor = openSync(file, 'w');
  let bytes = 0;
  try {
    await make((chunk) => {
      bytes += chunk.length;
      if (bytes > limits.contentBytes)
        throw new RunFailure(`the input passed the limit of ${limits.contentBytes / 1024 ** 3} GB`);
      writeAll(descriptor, chunk);
    });
    return file;
  } catch (error) {
    rmSync(file, { force: true });
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

async function writePart(
  part: Part,
  stdout: Context['stdout'],
  surroundings: Surroundings,
  onRead: OnRead,
): Promise<void> {
  if (part.kind === 'command') throw new Error('a command that makes input must have run before its cells');
  if (part.kind !== 'generator') {
    for (const chunk of chunksOfStored(part)) stdout(chunk);
    return;
  }
  const job = generatorJob(part);
  const log = new ReadLog(job.folder, onRead);
  await repeatMaker(part, (stderr) =>
    withInput(devNull, (stdin) => sim.execute(job, { ...surroundings, stdin, stdout, stderr, onLook: log.note })),
  );
  log.close();
}

/** Runs a generator or a command as often as its part says. Throws `RunFailure` if it fails. */
export async function repeatMaker(
  { kind, repeat }: Part,
  once: (stderr: Context['stderr']) => Promise<Pick<Execution, 'exit' | 'failure'>>,
): Promise<void> {
  for (let done = 0; done < repeat; done++) {
    const complaint = new Tail(KEPT_COMPLAINT);
    const { exit, failure } = await once((bytes) => complaint.add(bytes));
    if (exit !== 0) {
      const why = failure?.message ?? (complaint.text().trim() || `exit status ${exit}`);
      throw new RunFailure(`the ${kind} that makes the input failed: ${why}`);
    }
  }
}

export async function withInput<T>(file: string, use: (descriptor: number) => Promise<T>): Promise<T> {
  const descriptor = openSync(file, 'r');
  try {
    return await use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
