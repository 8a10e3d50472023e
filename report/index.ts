/** Reports on result folders. The same folder always gives the same bytes. A bad folder throws `FolderError`. */
import { join, relative, sep } from 'node:path';
import { readFolder, type ResultFolder } from '../results/folder.ts';
import { analyse, analyseFully, type Analysis, briefReport, fullReport } from './compose.ts';
import { indexOver } from './compose-index.ts';
import { toDataset } from './data/dataset.ts';
import { everydayFormats, type Format, formats, type OutputFile, PAGE, renderers } from './formats.ts';
import { hashOf, type OnMoved, readLedger, replaceFormats, writeFile } from './output.ts';
import { fitsTerminal, renderTerminal, type Terminal } from './render/terminal.ts';
import { overview } from './sections/overview.ts';

export const REPORT_FOLDER = 'report';

export interface ReportOptions {
  /** Those of a run, unless given. */
  readonly formats?: readonly Format[];
  /** `report` in the result folder, unless given. */
  readonly out?: string;
  readonly onMoved?: OnMoved;
}

/** Answers the main file of each format written, the page first. */
export async function writeReport(folder: string, options: ReportOptions = {}): Promise<string[]> {
  return (await analyseAndWrite(folder, options)).written;
}

/** `writeReport` and `terminalSummary`, for the cost of one. */
export async function writeAndSummarise(
  folder: string,
  options: ReportOptions,
  terminal: Terminal,
): Promise<{ written: string[]; summary: string }> {
  const { written, analysis } = await analyseAndWrite(folder, options);
  return { written, summary: summaryOf(analysis, terminal) };
}

/** Formats that are there from other results are written too, so that a paper never cites stale numbers. */
async function analyseAndWrite(
  folder: string,
  options: ReportOptions,
): Promise<{ written: string[]; analysis: Analysis }> {
  const { formats: asked = everydayFormats, out = join(folder, REPORT_FOLDER), onMoved } = options;
  const contents = readFolder(folder);
  const analysis = analyseFully(contents);
  const document = fullReport(analysis);
  const [results, ledger] = [fingerprint(contents), readLedger(out)];
  const isStale = (format: Format): boolean => format in ledger.formats && ledger.results !== results;
  const rendered = new Map<Format, OutputFile[]>();
  const wanted = formats.filter((one) => asked.includes(one) || isStale(one));
  // The page links to the CSV file.
  for (const format of new Set<Format>(wanted.includes('html') ? [...wanted, 'csv'] : wanted)) {
    rendered.set(format, await renderers[format](document, analysis, contents));
  }
  replaceFormats(out, results, rendered, onMoved);
  return { analysis, written: wanted.map((format) => join(out, rendered.get(format)![0]!.path)) };
}

/** The order in which the cells finished has no bearing on a report. A breakdown is bulky, and follows from the rest. */
function fingerprint({ manifest, records, torn }: ResultFolder): string {
  const lines = records.map(({ metrics, ...rest }) => {
    const figures = Object.entries(metrics ?? {}).filter(([, value]) => !Array.isArray(value));
    return JSON.stringify([rest, figures]);
  });
  return hashOf([JSON.stringify(manifest), torn, ...lines.sort()].join('\n'));
}

/** The table, the failures and the verdicts that end a run. */
export function terminalSummary(folder: string, terminal: Terminal): string {
  return summaryOf(analyseFolder(folder, 'leading'), terminal);
}

function summaryOf(analysis: Analysis, terminal: Terminal): string {
  return renderTerminal(
    briefReport(analysis, (table) => fitsTerminal(table, terminal)),
    terminal,
  );
}

/** Writes one page over several result folders, with a link to the report of each, and answers its path. */
export async function writeIndex(out: string, folders: readonly string[]): Promise<string> {
  const reports = folders.map((folder) => ({
    analysis: analyseFolder(folder, 'leading'),
    path: relative(out, join(folder, REPORT_FOLDER, PAGE)).split(sep),
  }));
  const { renderHtml } = await import('./render/html.ts');
  return writeFile(out, { path: PAGE, content: await renderHtml(indexOver(reports)) });
}

/** A line for each of several result folders. */
export function terminalScoreboard(folders: readonly string[], terminal: Terminal): string {
  return renderTerminal([overview(folders.map((folder) => analyseFolder(folder, 'leading')))], terminal);
}

function analyseFolder(folder: string, metrics?: 'leading'): Analysis {
  return analyse(toDataset(readFolder(folder)), metrics);
}
