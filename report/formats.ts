/** The formats of a report. A renderer is loaded only when it is used, so this file is cheap to import. */
import type { ResultFolder } from '../results/folder.ts';
import type { Analysis } from './compose.ts';
import type { Document } from './document.ts';

export interface OutputFile {
  /** Relative to the report's folder. */
  readonly path: string;
  readonly content: string | Uint8Array;
}

/** The format's main file comes first. */
type Renderer = (document: Document, analysis: Analysis, folder: ResultFolder) => Promise<OutputFile[]>;

export const PAGE = 'index.html';
const CSV_FILE = 'results.csv';

export const renderers = {
  html: async (document, _, folder) => {
    const [{ renderHtml }, { copiesOf, linksToData }] = await Promise.all([
      import('./render/html.ts'),
      import('./render/html/data.ts'),
    ]);
    return [
      { path: PAGE, content: await renderHtml({ ...document, data: linksToData(CSV_FILE) }) },
      ...copiesOf(folder),
    ];
  },
  latex: async (document, analysis) => (await import('./render/latex/index.ts')).renderLatex(document, analysis),
  pdf: async (document) => (await import('./render/pdf/index.ts')).renderPdf(document),
  md: async (document) => (await import('./render/markdown.ts')).renderMarkdown(document),
  csv: async (_, { dataset }) => [{ path: CSV_FILE, content: (await import('./render/csv.ts')).renderCsv(dataset) }],
} satisfies Record<string, Renderer>;

export type Format = keyof typeof renderers;
export const formats = Object.keys(renderers) as readonly Format[];

/** What a run writes. The formats for publication take longer, and wait until they are asked for. */
export const everydayFormats: readonly Format[] = ['html', 'md', 'csv'];
