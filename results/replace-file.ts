import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';

/** Matches the file that a crash in `replaceFile` leaves behind. */
export const TEMPORARY_FILE = /\.[0-9a-f-]{36}\.tmp$/;

/** Whatever happens, the file is afterwards either as it was or all of `data`. */
export function replaceFile(file: string, data: string | Uint8Array): void {
  const temporary = `${file}.${randomUUID()}.tmp`;
  const descriptor = openSync(temporary, 'w');
  try {
    try {
      writeFileSync(descriptor, data);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
  }
}
