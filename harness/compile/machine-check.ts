// What a user's machine, and the outcome of a run on it, must look like. Nothing has checked their types.
import { z } from 'zod';

const name = z.string().regex(/^[A-Za-z_]\w*$/, 'a name here has only letters, digits and _');
const callable = z.custom((value) => typeof value === 'function', 'expected a function');
const lazy = (...methods: string[]): z.ZodType =>
  z.custom(
    (part) => typeof part === 'function' || methods.every((method) => typeof Object(part)[method] === 'function'),
    `expected { ${methods.join(', ')} }, or a function that loads it`,
  );

const parameter = z.union(
  [
    z.object({ description: z.string(), values: z.array(z.string()).min(1) }),
    z
      .object({ description: z.string(), default: z.int(), least: z.int(), most: z.int() })
      .refine(
        (range) => range.least <= range.default && range.default <= range.most,
        'its default is out of its range',
      ),
  ],
  'expected { description, values }, or { description, default, least, most } with whole numbers',
);

const target = z
  .object({
    name: z.string(),
    primitives: z.enum(['minimal', 'full']),
    integerBits: z.int().min(8).max(64),
    sharesConstants: z.boolean(),
  })
  .refine(({ primitives, integerBits }) => primitives === 'minimal' || integerBits === 64, 'a full target has 64 bits');

const profile = z.object({
  target,
  lowering: lazy('passes', 'assemble'),
  simulator: lazy('run'),
  format: lazy('read', 'write').optional(),
  remarks: callable.optional(),
});

const SUMS = ['reduce', 'gc', 'total'];

const machineSchema = z
  .object({
    name: z.string().min(1),
    description: z.string(),
    rules: z.array(name.refine((rule) => !SUMS.includes(rule), 'a sum of cycles has that name')).min(1),
    parameters: z.record(name, parameter).optional(),
    profiles: z.record(z.string(), profile).refine((all) => Object.keys(all).length > 0, 'give at least one'),
    paper: z.string().optional(),
  })
  .refine(({ paper, profiles }) => paper === undefined || paper in profiles, '`paper` is none of its profiles');

/** The end of a sentence that starts "the machine in FILE". */
export function problemInMachine(exported: unknown): string | undefined {
  if (typeof exported !== 'object' || exported === null)
    return 'is missing: the default export must be a Machine, { name, description, rules, profiles }';
  const problem = problemIn(machineSchema, exported);
  return problem && `is not a Machine: ${problem}`;
}

const count = z.int().min(0);

export function problemInOutcome(outcome: unknown, rules: readonly string[]): string | undefined {
  const counts = (names: readonly string[]): Record<string, typeof count> =>
    Object.fromEntries(names.map((one) => [one, count]));
  const cycles = z
    .object(counts([...SUMS, ...rules]))
    .refine(
      (all) => all.reduce === rules.reduce((sum, rule) => sum + all[rule]!, 0),
      "`reduce` is not the sum of its rules' cycles",
    )
    .refine(({ reduce, gc, total }) => total === reduce! + gc!, '`total` is not `reduce` plus `gc`');
  const metrics = z.object({
    cycles,
    transitions: z.strictObject(counts(rules)),
    heap: z.object(counts(['allocated', 'peakLive', 'collections'])),
    codeWords: count,
  });
  const schema = z.discriminatedUnion('status', [
    z.object({ status: z.literal('result'), value: z.int(), metrics }),
    z.object({ status: z.literal('exit'), code: z.int(), metrics }),
    z.object({ status: z.literal('failure'), failure: z.object({ kind: z.string(), message: z.string() }), metrics }),
  ]);
  const problem = problemIn(schema, outcome);
  return problem && `gave a wrong Outcome: ${problem}`;
}

function problemIn(schema: z.ZodType, value: unknown): string | undefined {
  const issue = schema.safeParse(value).error?.issues[0];
  return issue && [issue.path.join('.'), issue.message.replace(/^Invalid input: /, '')].filter(Boolean).join(': ');
}
