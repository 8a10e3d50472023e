// `thunkbench check`.
import { basename, dirname, join, resolve } from 'node:path';
import type { Diagnostic } from '../../compiler/source/diagnostic.ts';
import { MANIFEST_FILE } from '../../results/folder.ts';
import { backendOf } from '../backends/index.ts';
import { imageOf } from '../compile/image.ts';
import { compileOptions } from '../compile/sources.ts';
import { writeAll } from '../host/descriptors.ts';
import { DescriptionError, UsageError } from '../basics/errors.ts';
import { kindOf } from '../host/paths.ts';
import { DESCRIPTION_FILE } from '../programs/benchmark.ts';
import { isImage } from '../programs/source-kinds.ts';
import { counted, listed } from '../basics/wording.ts';
import { EXIT, explain } from './exit.ts';
import { existing } from './arguments.ts';
import { type JobFlags, jobOf } from './job.ts';

export async function check(files: readonly string[], flags: JobFlags): Promise<number> {
  let status: number = EXIT.success;
  for (const file of files) {
    try {
      const summary = await checkFile(file, flags);
      writeAll(1, `${file}: ok${summary && ` (${summary})`}\n`);
    } catch (error) {
      status = Math.max(status, explain(error));
    }
  }
  return status;
}

/** Gives a few words on what the file holds. */
async function checkFile(path: string, flags: JobFlags): Promise<string> {
  const inside = [DESCRIPTION_FILE, MANIFEST_FILE].map((name) => join(path, name));
  const file = inside.find((one) => kindOf(one) === 'file') ?? path;
  if (basename(file) === DESCRIPTION_FILE) return checkDescription(existing(file, 'file'));
  if (/\.(ya?ml|json)$/i.test(file)) return checkExperiment(existing(file, 'file'));
  const job = await jobOf(file, flags);
  if (isImage(file)) await imageOf(job);
  else (await import('../../compiler/index.ts')).checkSource(job.main, compileOptions(job));
  return '';
}

async function checkDescription(file: string): Promise<string> {
  const { readDescription } = await import('../programs/description.ts');
  const { instancesOf } = await import('../programs/index.ts');
  const diagnostics: Diagnostic[] = [];
  const benchmark = readDescription(file, basename(dirname(resolve(file))), diagnostics);
  if (benchmark) instancesOf(benchmark);
  if (benchmark === undefined || diagnostics.length > 0) throw new DescriptionError(diagnostics);
  return benchmark.sizes.size > 0 ? `at ${listed([...benchmark.sizes.keys()])}` : '';
}

async function checkExperiment(file: string): Promise<string> {
  const { loadExperiment } = await import('../load/load.ts');
  const { trials } = await loadExperiment(file);
  const programs = new Set(trials.map(({ subject }) => subject.program));
  const reasons: string[] = [];
  for (const { job, unavailable, subject } of trials) {
    // What the program lacks, or a missing tool, is no reason, since the experiment may be meant for another machine.
    const own = unavailable === subject.instance.unavailable ? undefined : unavailable;
    const reason = own ?? (await backendOf(job).whyNot?.(job));
    if (reason !== undefined) reasons.push(reason);
  }
  const why = [...new Set(reasons)].join('; ');
  if (reasons.length > 0 && reasons.length === trials.length)
    throw new UsageError(`no cell of ${file} can run: ${why}`);
  const unavailable = reasons.length > 0 ? `, of which ${reasons.length} cannot run: ${why}` : '';
  return `${counted(programs.size, 'program')}, ${counted(trials.length, 'cell')}${unavailable}`;
}
