/** The formats of a report. A renderer is loaded only when it is used, so this file is cheap to import. */
import type { Dataset } from './data/dataset.ts';
import type { Document } from './document.ts';

export interface OutputFile {
  /** Relative to the report's folder. */
  readonly path: string;
  readonly content: string;
}

type Renderer = (document: Document, dataset: Dataset) => Promise<OutputFile[]>;

export const PAGE = 'index.html';

export const renderers = {
  html: async (document) => [{ path: PAGE, content: await (await import('./render/html.ts')).renderHtml(document) }],
  md: async (document) => (await import('./render/markdown.ts')).renderMarkdown(document),
  csv: async (_, dataset) => [{ path: 'results.csv', content: (await import('./render/csv.ts')).renderCsv(dataset) }],
} satisfies Record<string, Renderer>;

export type Format = keyof typeof renderers;
export const formats = Object.keys(renderers) as readonly Format[];
