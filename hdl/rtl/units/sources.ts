// Where the Verilog of the arithmetic units is.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Also the include path. */
export const UNITS_FOLDER = fileURLToPath(new URL('.', import.meta.url));

function filesEnding(ending: string): string[] {
  return readdirSync(UNITS_FOLDER)
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => join(UNITS_FOLDER, name));
}

/** The top module is `arithmetic_unit`. */
export function unitSources(): string[] {
  return filesEnding('.v');
}

export function unitHeaders(): string[] {
  return filesEnding('.vh');
}
