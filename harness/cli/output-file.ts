import { accessSync, constants, existsSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from '../basics/errors.ts';
import { kindOf } from '../host/paths.ts';
import { systemReason } from '../basics/wording.ts';

/** Refuses at the start a file that could not be written at the end, or that is the command's own input. */
export function checkOutputFile(file: string, input: string): void {
  const refuse = (reason: string): never => {
    throw new UsageError(`cannot write ${file}: ${reason}`);
  };
  if (kindOf(file) === 'folder') refuse('it is a folder');
  if (kindOf(file) === 'file' && realpathSync(file) === realpathSync(input)) refuse('it is the program itself');
  if (kindOf(dirname(file)) !== 'folder') refuse(`there is no folder ${dirname(file)}`);
  try {
    accessSync(existsSync(file) ? file : dirname(file), constants.W_OK);
  } catch (error) {
    refuse(systemReason(error));
  }
}
