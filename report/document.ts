/**
 * What a report says, in no particular format. Every string is plain text, which each renderer escapes in its own
 * way; nothing before the renderers knows any markup.
 */

export interface Document {
  readonly title: string;
  /** What a reader must know first: the finding, and any warning about the data. */
  readonly opening: readonly Block[];
  readonly sections: readonly Section[];
}

export interface Section {
  readonly title: string;
  readonly link?: Link;
  readonly blocks: readonly Block[];
}

export interface Link {
  readonly text: string;
  /** Relative to the document, a name for each step. */
  readonly path: readonly string[];
}

export type Block = Paragraph | Table | Figure | Scoreboard | Facts;

export interface Paragraph {
  readonly kind: 'paragraph';
  readonly text: string;
  readonly role?: 'finding' | 'warning';
}

export interface Table {
  readonly kind: 'table';
  readonly title: string;
  /** The first column names the row. */
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly summary?: Row;
  readonly notes: readonly string[];
}

export interface Column {
  readonly label: string;
  /** A heading over this column and its neighbours of the same group. */
  readonly group?: string;
  /** A column of numbers has one count of decimals, so that they align. A `message` keeps its lines and spaces. */
  readonly content: 'text' | 'message' | { readonly decimals: number };
}

export type Row = readonly Entry[];

/** Text in a column of numbers says why there is no number. */
export type Entry = string | number;

export interface Figure {
  readonly kind: 'figure';
  readonly title: string;
  readonly chart: Chart;
  readonly notes: readonly string[];
}

export type Chart = DotChart | LineChart;

/** A row for each thing compared, with a marker for each series. */
export interface DotChart {
  readonly kind: 'dots';
  readonly axis: Axis;
  readonly rows: readonly string[];
  readonly series: readonly string[];
  readonly dots: readonly Dot[];
}

export interface Dot {
  readonly row: number;
  readonly series: number;
  readonly value: number;
  readonly range?: readonly [low: number, high: number];
}

export interface LineChart {
  readonly kind: 'lines';
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly string[];
  readonly points: readonly { readonly series: number; readonly x: number; readonly y: number }[];
}

export interface Axis {
  readonly title: string;
  /** A `ratio` is logarithmic too, and always shows 1. */
  readonly scale: 'linear' | 'log' | 'ratio';
}

export interface Scoreboard {
  readonly kind: 'scoreboard';
  readonly verdicts: readonly Verdict[];
}

export const outcomes = ['reproduced', 'not reproduced', 'not testable here'] as const;
export type Outcome = (typeof outcomes)[number];

export interface Verdict {
  readonly claim: string;
  readonly source?: string;
  readonly outcome: Outcome;
  /** The size at which the outcome was reached. */
  readonly size?: string;
  readonly published?: string;
  readonly ours?: string;
  readonly required?: string;
  readonly tolerance?: string;
  readonly explanation?: string;
}

export interface Facts {
  readonly kind: 'facts';
  readonly facts: readonly Fact[];
}

export type Fact = readonly [name: string, value: string];

export function paragraph(text: string, role?: Paragraph['role']): Paragraph {
  return { kind: 'paragraph', text, role };
}
