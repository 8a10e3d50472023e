/** Reports on result folders. The same folder always gives the same bytes. A bad folder throws `FolderError`. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { FolderError, readFolder } from '../results/folder.ts';
import { analyse, type Analysis, briefReport, fullReport, indexOver, overview } from './compose.ts';
import { toDataset } from './data/dataset.ts';
import { type Format, formats, type OutputFile, PAGE, renderers } from './formats.ts';
import { fitsTerminal, renderTerminal, type Terminal } from './render/terminal.ts';

export const REPORT_FOLDER = 'report';

export interface ReportOptions {
  /** All of them, unless given. */
  readonly formats?: readonly Format[];
  /** `report` in the result folder, unless given. */
  readonly out?: string;
}

/** Answers the main file of each format, the page first. */
export async function writeReport(folder: string, options: ReportOptions = {}): Promise<string[]> {
  const analysis = analyseFolder(folder);
  const document = fullReport(analysis);
  const out = options.out ?? join(folder, REPORT_FOLDER);
  const written: string[] = [];
  for (const format of formats.filter((one) => options.formats?.includes(one) ?? true)) {
    const files = await renderers[format](document, analysis.dataset);
    written.push(files.map((file) => write(out, file))[0]!);
  }
  return written;
}

/** The table, the failures and the verdicts that end a run. */
export function terminalSummary(folder: string, terminal: Terminal): string {
  return renderTerminal(
    briefReport(analyseFolder(folder), (table) => fitsTerminal(table, terminal)),
    terminal,
  );
}

/** Writes one page over several result folders, with a link to the report of each, and answers its path. */
export async function writeIndex(out: string, folders: readonly string[]): Promise<string> {
  const reports = folders.map((folder) => ({
    analysis: analyseFolder(folder),
    path: relative(out, join(folder, REPORT_FOLDER, PAGE)).split(sep),
  }));
  const { renderHtml } = await import('./render/html.ts');
  return write(out, { path: PAGE, content: await renderHtml(indexOver(reports)) });
}

/** A line for each of several result folders. */
export function terminalScoreboard(folders: readonly string[], terminal: Terminal): string {
  return renderTerminal([overview(folders.map(analyseFolder))], terminal);
}

function analyseFolder(folder: string): Analysis {
  return analyse(toDataset(readFolder(folder)));
}

function write(folder: string, { path, content }: OutputFile): string {
  const file = join(folder, path);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  } catch (error) {
    throw new FolderError(`cannot write the report ${file}: ${(error as Error).message}`);
  }
  return file;
}
