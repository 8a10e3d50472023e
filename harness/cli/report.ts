// `thunkbench report`.
import { basename, dirname } from 'node:path';
import type { Format } from '../../report/formats.ts';
import { terminalSummary, writeReport } from '../../report/index.ts';
import { MANIFEST_FILE, RECORDS_FILE } from '../../results/folder.ts';
import { EXIT } from './exit.ts';
import { print, terminal } from './terminal.ts';

export async function report(path: string, flags: { format?: Format[]; out?: string }): Promise<number> {
  const folder = resultFolder(path);
  const written = await writeReport(folder, { formats: flags.format, out: flags.out });
  print(terminalSummary(folder, terminal));
  for (const file of written) print(`Report: ${file}`);
  return EXIT.success;
}

/** One of a folder's two files will do for the folder. */
export function resultFolder(path: string): string {
  return [MANIFEST_FILE, RECORDS_FILE].includes(basename(path)) ? dirname(path) : path;
}
