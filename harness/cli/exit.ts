// Exit statuses, and the one place where an error becomes a message.
import { writeAll } from '../host/descriptors.ts';
import { systemReason } from '../basics/wording.ts';

export const EXIT = { success: 0, failed: 1, wrongCall: 2, interrupted: 130 } as const;

/** These messages are diagnostics, which start with their own place. */
const DIAGNOSTICS = ['CompileError', 'DescriptionError'];

/** By class name, so that the modules that define them need not be loaded. */
const STATUS_OF_ERROR: Readonly<Record<string, number>> = {
  CompileError: EXIT.wrongCall,
  DescriptionError: EXIT.wrongCall,
  UsageError: EXIT.wrongCall,
  UnreadableText: EXIT.wrongCall,
  FolderError: EXIT.wrongCall,
  BadImage: EXIT.wrongCall,
  BuildError: EXIT.wrongCall,
  DoesNotFit: EXIT.failed,
  Unavailable: EXIT.failed,
  Divergence: EXIT.failed,
  RunFailure: EXIT.failed,
};

export function say(text: string): void {
  writeAll(2, `${text}\n`);
}

/** Shows the error on standard error, and gives the exit status for it. */
export function explain(thrown: unknown): number {
  const error: NodeJS.ErrnoException = thrown instanceof Error ? thrown : new Error(String(thrown));
  // The reader of the output has seen all that it wants.
  if (error.code === 'EPIPE') return EXIT.success;
  const kind = error.constructor.name;
  const status = STATUS_OF_ERROR[kind];
  if (status !== undefined) say(DIAGNOSTICS.includes(kind) ? error.message : `error: ${error.message}`);
  else if (error.syscall)
    say(`error: cannot ${error.syscall}${error.path ? ` ${error.path}` : ''}: ${systemReason(error)}`);
  else say(`thunkbench failed, and this is a bug in it, not in what you asked:\n${error.stack}`);
  return status ?? EXIT.failed;
}
