// The mistakes that are the user's to mend. Each is shown as its message alone, never with a stack trace.
import { comparePositions, type Diagnostic, formatDiagnostic } from '../../compiler/source/diagnostic.ts';
import type { Status } from '../../results/record.ts';

/** The call is wrong: a flag, a path, or a folder that cannot be used. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** Every independent mistake in an experiment and in the program descriptions that it names. */
export class DescriptionError extends Error {
  override readonly name = 'DescriptionError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[], more = false) {
    const files = diagnostics.map(({ file }) => file);
    const distinct = [...new Map(diagnostics.map((one) => [formatDiagnostic(one), one])).values()];
    distinct.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || comparePositions(a.at, b.at));
    super([...distinct.map(formatDiagnostic), ...(more ? ['There may be more mistakes.'] : [])].join('\n\n'));
    this.diagnostics = distinct;
  }
}

/** The call was right, but what it asked for could not be finished. */
export class RunFailure extends Error {
  override readonly name = 'RunFailure';
}

/** A tool that the job needs is not on this machine, or the job makes no sense for this back end. */
export class Unavailable extends Error {
  override readonly name = 'Unavailable';
}

/** A plug-in, or an outside compiler, failed. */
export class BuildError extends Error {
  override readonly name = 'BuildError';
}

/** By name, since an error that comes from another thread has lost its class. */
const STATUS_OF_ERROR: Readonly<Record<string, Status>> = {
  CompileError: 'compile-error',
  BuildError: 'compile-error',
  BadImage: 'compile-error',
  UnreadableText: 'compile-error',
  DoesNotFit: 'does-not-fit',
  UsageError: 'does-not-fit',
  Unavailable: 'unavailable',
};

export function statusOf(error: Error): Status | undefined {
  return STATUS_OF_ERROR[error.name];
}
