/** Reads a result folder, which may belong to a run that was killed or is still going. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { z } from 'zod';
import type { Manifest } from './manifest.ts';
import { FORMAT, placeOf, type ResultRecord } from './record.ts';
import { manifestSchema, recordSchema } from './schema.ts';

export const MANIFEST_FILE = 'manifest.json';
export const RECORDS_FILE = 'results.jsonl';

/** The folder is not one that this version can read. The message is for the user. */
export class FolderError extends Error {}

export interface ResultFolder {
  readonly manifest: Manifest;
  /** Of several records in one place, the last. */
  readonly records: readonly ResultRecord[];
  /** Whether the last line was cut short, and so left out. */
  readonly torn: boolean;
}

export function readFolder(folder: string): ResultFolder {
  const manifest = readManifest(folder);
  const file = join(folder, RECORDS_FILE);
  const { records, torn } = parseRecords(existsSync(file) ? readText(file) : '', file);
  const latest = new Map(records.map((record) => [placeOf(record), record]));
  return { manifest, records: [...latest.values()], torn };
}

export function readManifest(folder: string): Manifest {
  const file = join(folder, MANIFEST_FILE);
  if (!existsSync(folder)) throw new FolderError(`${folder}: no such folder`);
  if (!existsSync(file)) throw new FolderError(`${folder} is not a result folder: it has no ${MANIFEST_FILE}`);
  return validate(manifestSchema, parseJson(readText(file)), file, 'manifest');
}

const storedLines = new WeakMap<ResultRecord, string>();

/** A record as JSON. For one that was read, this is the line that it came from, which is quicker than writing it again. */
export function lineOf(record: ResultRecord): string {
  return storedLines.get(record)?.trim() ?? JSON.stringify(record);
}

/** Every record in the text, repeated ones too. Only the last line can be torn: any other is damage. */
export function parseRecords(text: string, file: string): { records: ResultRecord[]; torn: boolean } {
  const lines = text.trimEnd().split('\n');
  const records: ResultRecord[] = [];
  for (const [index, line] of lines.entries()) {
    if (line.trim() === '') continue;
    const value = parseJson(line);
    if (value === undefined && index === lines.length - 1) return { records, torn: true };
    records.push(validate(recordSchema, value, `${file}:${index + 1}`, 'record'));
    storedLines.set(records.at(-1)!, line);
  }
  return { records, torn: false };
}

function readText(file: string): string {
  try {
    // Some editors add a byte-order mark.
    return readFileSync(file)
      .toString()
      .replace(/^\uFEFF/, '');
  } catch (error) {
    throw new FolderError(`cannot read ${file}: ${(error as Error).message}`);
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function validate<T>(schema: z.ZodType<T>, value: unknown, where: string, what: string): T {
  if (value === undefined) throw new FolderError(`${where}: this ${what} is damaged: it is not JSON`);
  const format = (value as { format?: unknown } | null)?.format;
  if (format !== undefined && format !== FORMAT) {
    throw new FolderError(
      `${where}: this ${what} has format ${JSON.stringify(format)}, and this version of thunkbench reads only format ${FORMAT}`,
    );
  }
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0]!;
  throw new FolderError(`${where}: this ${what} is damaged: ${path.length ? `${path.join('.')}: ` : ''}${message}`);
}
