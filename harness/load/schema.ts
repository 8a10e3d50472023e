// The keys of an experiment file. Names of factors and their values are checked later, when the file's own are known.
import { z } from 'zod';
import { presentationShape } from '../../results/presentation.ts';
import { packagesShape, parameterValue, workloadShape } from '../programs/schema.ts';
import { identifier, level, oneOrMany, shorthand } from '../yaml/shapes.ts';
import { PLACES } from '../../compiler/options.ts';

const name = z.string().min(1);
const words = oneOrMany(z.string());

const programEntry = z.strictObject({
  program: name.describe('A name or pattern in the corpus, or a path or pattern that starts with ./'),
  name: name.optional().describe('What the results call it'),
  ...workloadShape,
});

const parameterName = z
  .string()
  .refine(
    (key) => !key.includes('.'),
    'a parameter of a machine or of a pass is a factor; give its values under "matrix"',
  )
  .pipe(identifier);

const sweep = z.strictObject({
  values: oneOrMany(parameterValue).optional(),
  from: z.number().optional(),
  to: z.number().optional(),
  step: z.number().positive().optional().describe('Add this each time; 1 if nothing else is given'),
  times: z.number().gt(1).optional().describe('Multiply by this each time'),
  perDecade: z.int().positive().optional().describe('This many points to each factor of ten, rounded'),
});

const command = z.strictObject({
  run: words.describe('The program to time, and its arguments. No shell reads them'),
  build: words.optional().describe('Run once beforehand; it may put its products in $build'),
  directory: z.string().optional().describe("Where both run, if not in this file's folder"),
  files: words.optional().describe('More files and folders whose contents can change the timings'),
});

const pass = z.strictObject({
  file: z.string().describe('A TypeScript or JavaScript file whose default export is the pass'),
  at: z.enum(PLACES).optional().describe('Where among the passes of the compiler it runs'),
  options: z
    .record(z.string(), z.unknown())
    .optional()
    .describe('The second argument of its run. Each is also the factor NAME.OPTION'),
});

const machine = z
  .object({
    base: name.optional().describe('A machine to start from: one of ours, or one that is named above'),
    file: z.string().optional().describe('A TypeScript or JavaScript file whose default export is a Machine'),
  })
  .catchall(level)
  .describe('A base or a file, and values for its parameters');

/** The keys that may differ from one size to another. */
const sizedShape = {
  programs: oneOrMany(shorthand('program', programEntry)).describe('The programs to run'),
  matrix: z
    .record(z.string(), oneOrMany(level))
    .optional()
    .describe('Every combination of these values is run')
    .meta({ factors: 'lists' }),
  with: z
    .record(z.string(), z.union(level.options, { error: 'expected one value; several go under "matrix"' }))
    .optional()
    .describe('Factors that have one value throughout')
    .meta({ factors: 'values' }),
  exclude: oneOrMany(z.record(z.string(), oneOrMany(level)))
    .optional()
    .describe('Cells to leave out, by factor, swept parameter or program'),
  sweep: z.record(parameterName, shorthand('values', sweep)).optional().describe("Values for the programs' parameters"),
  repeat: z.int().min(1).optional().describe('Timings of each cell that is measured by the wall clock'),
  warmup: z.int().min(0).optional().describe('Runs of each such cell before the first that counts'),
  timeout: z.string().optional().describe('For one run of one cell, such as 90s, 5m or 2h'),
};

export const experimentSchema = z.strictObject({
  $schema: z.string().optional(),

  ...sizedShape,
  // Required, but by the loader, which can then go on to the file's other mistakes.
  programs: sizedShape.programs.optional(),
  ...packagesShape,
  size: name.optional().describe("Which of the programs' sizes to run"),
  sizes: z.record(z.string(), z.strictObject(sizedShape).partial()).optional().describe('Keys that differ at a size'),
  breakdown: z
    .union([z.boolean(), z.record(z.string(), oneOrMany(level))], {
      error: 'expected true, false, or cells such as { machine: wide }',
    })
    .optional()
    .describe(
      'Record cycles and allocation by function, and the live heap over time: in all cells, none, or these. By default, short runs do',
    ),
  passes: z
    .record(name, oneOrMany(shorthand('file', pass)))
    .optional()
    .describe('Values of the factor "pass": your own passes'),
  machines: z.record(name, shorthand('file', machine)).optional().describe('More values of the factor "machine"'),
  modules: z
    .record(identifier, z.record(name, z.record(z.string(), z.string())))
    .optional()
    .describe('New factors: for each of their values, the files that stand in for modules'),
  commands: z.record(name, shorthand('run', command)).optional().describe('Values of the factor "backend"'),
  ...presentationShape,
  name: name.optional().describe("Names the result folder; the file's own name if left out"),
});

export type Definition = z.output<typeof experimentSchema>;
export type ProgramEntry = z.output<typeof programEntry>;
export type SweepRange = z.output<typeof sweep>;
export type MachineDefinition = z.output<typeof machine>;
export type CommandDefinition = z.output<typeof command>;
export type SizedKey = keyof typeof sizedShape;

export const DEFAULTS = { repeat: 5, warmup: 1, timeout: '5m' } as const;
