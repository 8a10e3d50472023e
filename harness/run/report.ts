import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAGE } from '../../report/formats.ts';
import { REPORT_FOLDER, writeReport } from '../../report/index.ts';
import { FolderError, MANIFEST_FILE, RECORDS_FILE } from '../../results/folder.ts';
import { RunFailure } from '../basics/errors.ts';
import { sha256 } from '../basics/hash.ts';

/** Written last: a hash of the records and the manifest, which in turn has a hash of the report's code. */
const STAMP_FILE = '.made-from';

/** Writes the folder's report unless it is there already, whole and current. Gives the page. */
export async function upToDateReport(folder: string): Promise<string> {
  const page = join(folder, REPORT_FOLDER, PAGE);
  const stamp = join(folder, REPORT_FOLDER, STAMP_FILE);
  const madeFrom = sha256([MANIFEST_FILE, RECORDS_FILE].map((name) => readFileSync(join(folder, name))));
  if (existsSync(page) && existsSync(stamp) && readFileSync(stamp, 'utf8') === madeFrom) return page;
  rmSync(stamp, { force: true });
  await writeReport(folder, { onMoved: tellOfMove }).catch((error: unknown) => {
    throw error instanceof FolderError ? new RunFailure(`${error.message}. The results themselves are safe`) : error;
  });
  writeFileSync(stamp, madeFrom);
  return page;
}

export function tellOfMove(from: string, to: string): void {
  process.stderr.write(`${from} is not as thunkbench wrote it, so it is kept as ${to}\n`);
}
