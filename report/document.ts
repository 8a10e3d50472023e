/**
 * What a report says, in no particular format. Every string is plain text, which each renderer escapes in its own
 * way; nothing before the renderers knows any markup.
 */
import type { Grid } from './data/grid.ts';

export interface Document {
  /** The experiment's. */
  readonly name?: string;
  readonly title: string;
  /** What a reader must know first: the finding, and any warning about the data. */
  readonly opening: readonly Block[];
  readonly sections: readonly Section[];
  /** The files that hold its figures, for a format that has links. */
  readonly data?: readonly Link[];
}

export interface Section {
  readonly title: string;
  readonly link?: Link;
  /** It has ratios of its own, which do not follow a reader's choice of reference. */
  readonly fixed?: boolean;
  readonly blocks: readonly Block[];
  /** A run of `blocks` that compares the variants of a grid, and that a page can redo for another reference. */
  readonly choice?: Choice;
  /** Detail for looking things up, which has no place in a publication. */
  readonly profiles?: readonly Profile[];
}

export interface Choice {
  readonly grid: Grid;
  /** The name of the reference that the blocks have. */
  readonly against: string;
  /** The style of each series that the document's charts have. */
  readonly styles?: readonly (readonly [meaning: string, style: number])[];
  readonly from: number;
  readonly to: number;
}

/** Where one program's cycles and memory went. */
export interface Profile {
  /** As for a table. */
  readonly name?: string;
  readonly title: string;
  readonly blocks: readonly (Paragraph | Table)[];
  readonly heap?: HeapOverTime;
}

/** A small panel for each run, all on one scale of words. */
export interface HeapOverTime {
  readonly title: string;
  readonly runs: readonly HeapRun[];
  readonly notes: readonly string[];
}

export interface HeapRun {
  readonly label: string;
  readonly cycles: number;
  readonly points: readonly { readonly cycle: number; readonly live: number }[];
}

export interface Link {
  readonly text: string;
  /** Relative to the document, a name for each step. */
  readonly path: readonly string[];
  /** A place in that page. */
  readonly anchor?: string;
}

export type Block = Paragraph | Table | Figure | Scoreboard | Facts;

export interface Paragraph {
  readonly kind: 'paragraph';
  readonly text: string;
  readonly role?: 'finding' | 'warning' | 'method' | 'note';
}

export interface Table {
  readonly kind: 'table';
  /** For files, labels and macros. It outlasts a change of wording. Without one, the title serves. */
  readonly name?: string;
  readonly title: string;
  /** The first column names the row. */
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  readonly summary?: Row;
  /** Where each row's name leads, in a format that has links. */
  readonly links?: readonly Link['path'][];
  /** It is detail, which a page shows when asked. */
  readonly folded?: boolean;
  /** As for a section. */
  readonly fixed?: boolean;
  readonly notes: readonly string[];
}

export interface Column {
  /** As for a table. Without one, the group and the label serve. */
  readonly name?: string;
  readonly label: string;
  /** A heading over this column and its neighbours of the same group. */
  readonly group?: string;
  /** A column of numbers has one count of decimals, so that they align. A `message` keeps its lines and spaces. */
  readonly content: 'text' | 'message' | NumberFormat;
}

export interface NumberFormat {
  readonly decimals: number;
  /** A probability too small for the decimals is written as `<0.0001`, never as zero. */
  readonly probability?: boolean;
}

export type Row = readonly Entry[];

/** Text in a column of numbers says why there is no number. */
export type Entry = string | number;

export interface Figure {
  readonly kind: 'figure';
  /** As for a table. */
  readonly name?: string;
  readonly title: string;
  readonly chart: Chart;
  readonly notes: readonly string[];
}

export type Chart = DotChart | LineChart;

interface Series {
  readonly series: readonly string[];
  /** For each series, the names by which other charts may know it. Without these, its own name serves. */
  readonly meanings?: readonly (readonly string[])[];
  /** For each series, its colour, shape and dashes, as `palette.ts` numbers them. Without these, its place serves. */
  readonly styles?: readonly number[];
}

/** A row for each thing compared, with a marker for each series. */
export interface DotChart extends Series {
  readonly kind: 'dots';
  readonly axis: Axis;
  readonly rows: readonly string[];
  readonly dots: readonly Dot[];
  /** The last row sums up the others. */
  readonly summary?: boolean;
}

export interface Dot {
  readonly row: number;
  readonly series: number;
  readonly value: number;
  /** From the least to the most of what the value sums up. */
  readonly range?: Span;
  /** The value's confidence interval. */
  readonly interval?: Span;
}

type Span = readonly [low: number, high: number];

export interface LineChart extends Series {
  readonly kind: 'lines';
  readonly x: Axis;
  readonly y: Axis;
  readonly points: readonly LinePoint[];
}

export interface LinePoint {
  readonly series: number;
  readonly x: number;
  readonly y: number;
  /** The confidence interval of `y`. */
  readonly interval?: Span;
}

export interface Axis {
  readonly title: string;
  /** A `ratio` is logarithmic too, and always shows 1. */
  readonly scale: 'linear' | 'log' | 'ratio';
}

export interface Scoreboard {
  readonly kind: 'scoreboard';
  readonly verdicts: readonly Verdict[];
  /** Among many, a verdict goes without its source. */
  readonly brief?: boolean;
}

/** Plain `reproduced` means that ours matches the published figure. */
export const outcomes = [
  'reproduced',
  'reproduced in direction only',
  'inconclusive',
  'not reproduced',
  'not testable here',
] as const;
export type Outcome = (typeof outcomes)[number];

export interface Verdict {
  readonly claim: string;
  readonly source?: string;
  readonly outcome: Outcome;
  /** The size at which the outcome was reached. */
  readonly size?: string;
  readonly published?: string;
  readonly ours?: string;
  /** Of the cycles behind `ours`, if it is about cycles. */
  readonly basis?: string;
  readonly required?: string;
  readonly tolerance?: string;
  readonly explanation?: string;
  readonly figures: readonly ClaimFigure[];
  /** What each test of numbers found, as a sentence that needs no other. */
  readonly findings: readonly string[];
  /** Where the claim is set out in full, if not here. */
  readonly link?: Link;
}

/** A number that a claim's test measured. */
export interface ClaimFigure {
  /** The test's. */
  readonly label?: string;
  /** A statistic, such as `geomean`, or a program. */
  readonly name: string;
  readonly value: number;
  readonly text: string;
}

export interface Facts {
  readonly kind: 'facts';
  readonly facts: readonly Fact[];
}

export type Fact = readonly [name: string, value: string];

export function paragraph(text: string, role?: Paragraph['role']): Paragraph {
  return { kind: 'paragraph', text, role };
}

/** Adds the notes to each table and figure. */
export function withNotes<Kind extends Block>(blocks: readonly Kind[], notes: readonly string[] = []): Kind[] {
  return blocks.map((block) => ('notes' in block ? { ...block, notes: [...block.notes, ...notes] } : block));
}
