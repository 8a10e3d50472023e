// A cell's standard input, as a file. A made input goes to disk as it is made, and all the cells that need it share it.
import { randomUUID } from 'node:crypto';
import { closeSync, existsSync, openSync, renameSync, rmSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join } from 'node:path';
import type { Context, Job } from '../backends/backend.ts';
import { start } from '../backends/command.ts';
import { sim } from '../backends/sim.ts';
import { writeAll } from '../descriptors.ts';
import { RunFailure } from '../errors.ts';
import { defaultVariant } from '../factors.ts';
import { limits } from '../limits.ts';
import type { Part } from '../programs/benchmark.ts';
import { chunksOfStored } from '../programs/content.ts';
import { Tail } from '../tail.ts';
import type { Input } from './cell.ts';

const KEPT_COMPLAINT = 1000;

export function generatorJob({ file, args }: Extract<Part, { kind: 'generator' }>): Job {
  const nothingElse = { extensions: [], defines: {}, searchPath: [], substitute: {}, passes: [] };
  return { main: file, folder: dirname(file), args, variant: defaultVariant(), ...nothingElse };
}

export async function inputFile({ parts, hash }: Input, scratch: string): Promise<string> {
  const [first] = parts;
  if (first === undefined) return devNull;
  if (parts.length === 1 && first.kind === 'file' && first.repeat === 1) return first.file;
  const file = join(scratch, `input-${hash}`);
  if (existsSync(file)) return file;

  const unfinished = `${file}.${randomUUID()}`;
  const descriptor = openSync(unfinished, 'w');
  let bytes = 0;
  const write = (chunk: Uint8Array): void => {
    bytes += chunk.length;
    if (bytes > limits.contentBytes)
      throw new RunFailure(`the input passed the limit of ${limits.contentBytes / 1024 ** 3} GB`);
    writeAll(descriptor, chunk);
  };
  try {
    for (const part of parts) await writePart(part, write, scratch);
    renameSync(unfinished, file);
    return file;
  } finally {
    closeSync(descriptor);
    rmSync(unfinished, { force: true });
  }
}

async function writePart(part: Part, stdout: Context['stdout'], scratch: string): Promise<void> {
  if (part.kind === 'text' || part.kind === 'file') {
    for (const chunk of chunksOfStored(part)) stdout(chunk);
    return;
  }
  for (let done = 0; done < part.repeat; done++) {
    const complaint = new Tail(KEPT_COMPLAINT);
    const streams = { stdout, stderr: (bytes: Uint8Array) => complaint.add(bytes) };
    const { exit, failure } = await withInput(devNull, async (stdin) =>
      part.kind === 'generator'
        ? sim.execute(generatorJob(part), { ...streams, stdin, scratch })
        : { failure: undefined, ...(await start(part.words, part.directory, streams)) },
    );
    if (exit !== 0) {
      const why = failure?.message ?? (complaint.text().trim() || `exit status ${exit}`);
      throw new RunFailure(`the ${part.kind} that makes the input failed: ${why}`);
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
