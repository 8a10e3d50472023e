// `program.yaml`: how to run a program, and what it must print.
import { z } from 'zod';
import { identifier, oneOrMany, shorthand } from '../yaml/shapes.ts';

const words = oneOrMany(z.string());
const repeat = z.string().optional().describe('How many times over: a whole number or a $parameter');

const part = z.strictObject({
  text: z.string().optional(),
  file: z.string().optional(),
  generator: z.string().optional().describe('A Haskell program whose output is the input'),
  args: words.optional().describe("The generator's arguments"),
  command: words.optional().describe('An outside program and its arguments, whose output is the input'),
  repeat,
});

const expected = z.strictObject({
  text: z.string().optional().describe('A last newline may be left out'),
  file: z.string().optional(),
  repeat,
  exit: z.int().min(0).max(255).optional().describe('The exit status, if it is not 0'),
  from: z.string().optional().describe('Where the expected output came from, such as GHC 9.0.2'),
});

export const parameterValue = z.union([z.string(), z.number()], { error: 'expected a number or text' });

export const packagesShape = {
  packages: words.optional().describe('The folders of Cabal libraries that it imports'),
  flags: words.optional().describe('Cabal flags to turn on, or with a - before them off'),
};

/** The keys that a description, one of its sizes, and an experiment's entry for the program may each give. */
export const workloadShape = {
  parameters: z.record(identifier, parameterValue).optional().describe('Values that other keys use as $name'),
  args: words.optional().describe("The program's arguments"),
  defines: z.record(identifier, z.string()).optional().describe('Macros for the C preprocessor, which they turn on'),
  extensions: words.optional().describe('Language extensions in force in every module, such as CPP'),
  include: words.optional().describe('More folders in which to look for imports'),
  ...packagesShape,
  stdin: oneOrMany(shorthand('text', part)).optional().describe('Standard input: these parts, one after another'),
  files: words.optional().describe('Files and folders that it reads, for back ends that cannot see that'),
  expected: shorthand('text', expected).optional().describe('What the program prints on standard output'),
};

const workloadSchema = z.strictObject(workloadShape);

export const descriptionSchema = z.strictObject({
  description: z.string().optional(),
  main: z
    .string()
    .optional()
    .describe('The main file, if it is not Main.hs, Main.lhs or the only program here; or a Cabal package'),
  ...workloadShape,
  sizes: z.record(z.string(), workloadSchema).optional().describe('The keys that differ at each named size'),
});

export type Workload = z.output<typeof workloadSchema>;
export type PartDescription = z.output<typeof part>;
