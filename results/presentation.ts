/**
 * The keys of an experiment that say how to present its results. Only `printed` can change a record.
 * Parsing is idempotent, because the manifest stores what comes out and the report parses that again.
 */
import { z } from 'zod';

/** A list, for which a single value may stand. The mark lets a JSON Schema allow both. */
export function oneOrMany<T extends z.ZodType>(item: T): z.ZodType<z.output<T>[]> {
  return z
    .preprocess((value) => (Array.isArray(value) || value === undefined ? value : [value]), z.array(item))
    .meta({ oneOrMany: true });
}

const text = z.union([z.string(), z.number()], { error: 'expected text' }).transform(String);
const level = z.union([z.string(), z.number(), z.boolean()], { error: 'expected a name or a number' });

const decimals = z.int().min(0).max(12);

const selector = z.record(z.string(), level);
/** Picks cells by factor, parameter or `program`. */
export type Selector = z.output<typeof selector>;

const operand = selector.describe(
  'A `metric` in the cells that have the given factors and parameters, or a `published` series by name',
);

const fitFrom = z.number().optional().describe('Fit only the points from this value of the parameter on');

const quantity = {
  of: operand,
  over: oneOrMany(operand)
    .optional()
    .describe('Divide by this, which states only what differs from `of`. Of several, the smallest is taken'),
  growthIn: z.string().optional().describe('Take the exponent of a power law in this parameter, fitted per program'),
  fitFrom,
};
/** One number for each program: a measurement or a published figure, the ratio of two, or how fast that grows. */
export interface Quantity {
  readonly of: Selector;
  readonly over?: readonly Selector[];
  readonly growthIn?: string;
  readonly fitFrom?: number;
}

const programs = oneOrMany(z.string()).optional().describe('Names or patterns; all programs if left out');

const terms = oneOrMany(z.union([z.string(), z.number()], { error: 'expected a metric or a number' })).optional();

const derived = z.strictObject({
  label: text.optional(),
  unit: text.optional(),
  metric: z.string().describe('The measured metric to start from'),
  plus: terms.describe('Metrics or numbers to add, before `per` and `times` apply'),
  minus: terms.describe('Metrics or numbers to subtract, before `per` and `times` apply'),
  per: z
    .union([z.number().positive(), z.string(), z.record(z.string(), z.record(z.string(), z.number().positive()))], {
      error: 'expected a positive number, a metric, or a number for each value of a factor',
    })
    .optional()
    .describe('Divide by a number, by another metric, or by a number for each value of a factor'),
  times: z.number().optional(),
});

const printed = z.strictObject({
  after: z.string().trim().min(1).describe('The text that starts the line on which the program prints the number'),
  label: text.optional(),
  unit: text.optional(),
});

const published = z.strictObject({
  source: text,
  unit: text.optional(),
  size: z.string().optional().describe("The size at which our programs do the published figures' work"),
  along: z.string().optional().describe("The parameter whose values are the keys of each program's figures"),
  values: z.record(
    z.string(),
    z.union([z.number(), z.record(z.string(), z.number())], { error: 'expected a number, or one for each point' }),
  ),
});

export const statistics = ['each', 'geomean', 'mean', 'median', 'min', 'max'] as const;

const test = z.strictObject({
  label: text.optional(),
  ...quantity,
  programs,
  statistic: z.enum(statistics).default('each').describe('What is held to the bounds: each program, or a summary'),
  atLeast: z.number().optional(),
  atMost: z.number().optional(),
  above: z.number().optional(),
  below: z.number().optional(),
  exceptions: z.int().nonnegative().optional().describe('With `each`, how many programs may miss the bounds'),
  prints: text.optional().describe("Instead of bounds: text that is in each cell's output or message"),
  neverPrints: text.optional(),
});

const matches = z.enum(['figure', 'direction']);

const claim = z.strictObject({
  claim: text.describe('The claim, in a sentence'),
  source: text.optional(),
  published: text.optional().describe('The published figure, as the reader should see it'),
  test: oneOrMany(test).optional().describe('The claim is reproduced if all of these hold'),
  matches: matches
    .optional()
    .describe('What the tests hold our results to. If left out, it follows from their bounds and `published`'),
  tolerance: text.optional().describe("How the bounds follow from the source's wording"),
  ifNotReproduced: text.optional().describe('An explanation, shown when a test fails'),
  needs: text.optional().describe('What the tests need, such as a size or a tool; shown when a figure is missing'),
  notTestable: text.optional().describe('Instead of a test: why this setting cannot decide the claim'),
});

const series = z.strictObject({ label: text, ...quantity });
const summary = z.enum(statistics).exclude(['each']);

const table = z.strictObject({
  title: text,
  note: text.optional(),
  programs,
  columns: oneOrMany(
    series.extend({
      group: text.optional().describe('A heading shared with the neighbouring columns'),
      decimals: decimals.optional(),
    }),
  ),
  summary: summary.optional().describe('A last row that summarises each column'),
});

/** As a chart's `along`, this asks for the live heap during each run. */
export const ALONG_TIME = 'cycles';

const chart = z.strictObject({
  title: text,
  note: text.optional(),
  programs,
  axis: text.optional().describe('What the values are'),
  along: z
    .string()
    .optional()
    .describe(`Draw lines against this parameter, on log-log axes; or, with "${ALONG_TIME}", the live heap over time`),
  fitFrom,
  perProgram: z.boolean().optional().describe('Draw a chart for each program'),
  series: oneOrMany(series),
  summary: summary
    .optional()
    .describe('A last row that summarises each series. Ratios have the geometric mean unasked'),
});

const paper = z.strictObject({ title: text, authors: text, venue: text.optional(), year: z.int() });

const names = z.record(z.string(), text);
const labels = z.strictObject({
  programs: names.optional().describe('What to call each program'),
  variants: z.record(z.string(), names).optional().describe('For each factor, what to call each of its values'),
  metrics: names.optional().describe('What to call each metric'),
});

/** As a key of `precision`, this stands for every ratio. */
export const RATIOS = 'ratios';

/** To be spread into the schema of an experiment. */
export const presentationShape = {
  name: text.optional(),
  title: text.optional(),
  description: text.optional(),
  paper: paper.optional().describe('The paper that the experiment reproduces'),
  labels: labels.optional().describe('Names to show for programs, variants and metrics'),
  precision: z
    .record(z.string(), decimals)
    .optional()
    .describe(`The decimal places of each metric, and under "${RATIOS}" those of ratios`),
  relativeTo: selector.optional().describe('The variant that the others are divided by'),
  metrics: oneOrMany(z.string()).optional().describe('The metrics to show; the first leads the report'),
  printed: z
    .record(z.string().regex(/^[A-Za-z]\w*$/, 'a name here is a letter and then letters, digits and _'), printed)
    .optional()
    .describe('Figures that the programs print. Each is the metric printed.NAME'),
  derived: z.record(z.string(), derived).optional().describe('Metrics computed from measured ones'),
  published: z.record(z.string(), published).optional().describe("Series of other people's figures, by program"),
  claims: oneOrMany(claim).optional(),
  tables: oneOrMany(table).optional(),
  charts: oneOrMany(chart).optional(),
};

export const presentationSchema = z.object(presentationShape);

export type Presentation = z.output<typeof presentationSchema>;
export type DerivedMetric = z.output<typeof derived>;
export type Labels = z.output<typeof labels>;
export type PublishedSeries = z.output<typeof published>;
export type Claim = z.output<typeof claim>;
export type Match = z.output<typeof matches>;
export type ClaimTest = z.output<typeof test>;
export type TableRequest = z.output<typeof table>;
export type ChartRequest = z.output<typeof chart>;
export type Statistic = (typeof statistics)[number];

/** The measured metrics that a derived one reads. */
export function metricsBehind({ metric, plus = [], minus = [], per }: DerivedMetric): string[] {
  return [metric, ...plus, ...minus, per].filter((term) => typeof term === 'string');
}
