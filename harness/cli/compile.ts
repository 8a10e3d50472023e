// `thunkbench compile`.
import { writeFileSync } from 'node:fs';
import { isatty } from 'node:tty';
import type { Program } from '../../compiler/core/syntax.ts';
import { printProgram } from '../../compiler/emit/core.ts';
import { writeAll } from '../host/descriptors.ts';
import { UsageError } from '../basics/errors.ts';
import { isImage } from '../programs/source-kinds.ts';
import { correction, quoted } from '../basics/wording.ts';
import { emitters } from './emitters.ts';
import { EXIT, say } from './exit.ts';
import { type JobFlags, jobOf } from './job.ts';
import { checkOutputFile } from './output-file.ts';

interface CompileFlags extends JobFlags {
  readonly emit?: keyof typeof emitters;
  readonly output?: string;
  readonly dump?: string;
}

const EVERY_PASS = 'all';

export async function compile(file: string, flags: CompileFlags): Promise<number> {
  const { output, dump, checkCore, emit = output !== undefined && isImage(output) ? 'red' : 'bytecode' } = flags;
  const job = await jobOf(file, flags, [], emit === 'red');
  if (output !== undefined) checkOutputFile(output, file);
  else if (emit === 'red' && isatty(1)) throw new UsageError('an image is binary; name a file for it with -o');

  const wanted = dump?.split(',').map((name) => name.trim()) ?? [];
  const passes: string[] = [];
  const afterPass = (name: string, program: Program): void => {
    passes.push(name);
    if (wanted.includes(name) || wanted.includes(EVERY_PASS)) say(`-- after ${name}\n\n${printProgram(program)}`);
  };
  const emitted = await emitters[emit](job, { checkCore, afterPass: dump === undefined ? undefined : afterPass });
  const unknown = wanted.find((name) => name !== EVERY_PASS && !passes.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`no pass called ${quoted(unknown)} ran${correction(unknown, [...new Set(passes)])}`);

  if (output === undefined) writeAll(1, emitted);
  else writeFileSync(output, emitted);
  return EXIT.success;
}
