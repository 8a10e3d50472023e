// `thunkbench exec`. Standard output is the program's alone.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Engine } from '../../machines/options.ts';
import { backendOf } from '../backends/index.ts';
import { writeAll } from '../host/descriptors.ts';
import { UsageError } from '../basics/errors.ts';
import { say } from './exit.ts';
import { instanceNamed, type JobFlags, jobOf } from './job.ts';
import { checkOutputFile } from './output-file.ts';
import type { Execution } from '../backends/backend.ts';
import type { Part } from '../programs/benchmark.ts';

interface ExecFlags extends JobFlags {
  readonly stats?: string;
  readonly breakdown?: boolean;
  readonly trace?: boolean;
  readonly engine?: Engine;
  readonly lockStep?: boolean;
}

export async function exec(file: string, args: readonly string[], flags: ExecFlags): Promise<number> {
  const { stats, breakdown, engine, lockStep, checkCore } = flags;
  const job = { ...(await jobOf(file, lockStep ? { backend: 'rtl', ...flags } : flags, args)), breakdown };
  if (lockStep && job.variant.backend !== 'rtl') throw new UsageError('--lock-step is for --backend rtl');
  if (breakdown && stats === undefined)
    throw new UsageError('--breakdown adds to the metrics, so it needs --stats FILE');
  if (stats !== undefined) checkOutputFile(stats, file);

  const trace = new Trace();
  const after = (descriptor: number) => (bytes: Uint8Array) => {
    trace.flush();
    writeAll(descriptor, bytes);
  };
  const backend = backendOf(job);
  const parts = (await instanceNamed(file, flags))?.stdin ?? [];
  const scratch = (backend.tool ?? parts[0]) && mkdtempSync(join(tmpdir(), 'thunkbench-'));
  const run = (stdin: number): Promise<Execution> =>
    backend.execute(job, {
      stdin,
      stdout: after(1),
      stderr: after(2),
      scratch: scratch ?? tmpdir(),
      interactive: true,
      engine,
      lockStep,
      checkCore,
      trace: flags.trace ? trace.add : undefined,
    });
  const execution = parts.length > 0 ? onInputOf(parts, scratch!, run) : run(0);
  const { exit, failure, metrics, basis } = await execution.finally(() => {
    if (scratch) rmSync(scratch, { recursive: true });
    trace.flush();
  });
  if (failure) say(`error: ${file}: ${failure.message}`);
  if (stats !== undefined)
    writeFileSync(stats, `${JSON.stringify({ ...metrics, basis, failure: failure?.message }, undefined, 2)}\n`);
  return exit;
}

/** A program of the corpus reads its own input, where it has one. */
async function onInputOf(
  parts: readonly Part[],
  scratch: string,
  run: (stdin: number) => Promise<Execution>,
): Promise<Execution> {
  const { inputFile, withInput } = await import('../cells/input.ts');
  return withInput(await inputFile(parts, { scratch }, () => {}), run);
}

const TRACE_BUFFER = 64 * 1024;

/** A trace has millions of lines, too many to write one by one. */
class Trace {
  private text = '';

  readonly add = (line: string): void => {
    this.text += `${line}\n`;
    if (this.text.length > TRACE_BUFFER) this.flush();
  };

  flush(): void {
    if (this.text !== '') writeAll(2, this.text);
    this.text = '';
  }
}
