/** What a record and a manifest must look like on disk. Keys that these schemas do not know are kept. */
import { z } from 'zod';
import type { Manifest } from './manifest.ts';
import { bases, FORMAT, type ResultRecord, statuses } from './record.ts';

const levels = z.record(z.string(), z.union([z.string(), z.number()]));

export const recordSchema: z.ZodType<ResultRecord> = z.looseObject({
  format: z.literal(FORMAT),
  cell: z.string().optional(),
  program: z.string(),
  size: z.string().optional(),
  parameters: levels.optional(),
  variant: levels,
  repeat: z.number().optional(),
  status: z.enum(statuses),
  message: z.string().optional(),
  metrics: z.looseObject({}).optional(),
  basis: z.enum(bases).optional(),
  output: z
    .looseObject({ sha256: z.string(), excerpt: z.string().optional(), stderr: z.string().optional() })
    .optional(),
  checked: z.enum(['expected', 'reference', 'variants', 'nothing']).optional(),
  notes: z.array(z.string()).optional(),
  measured: z.string().optional(),
});

export const manifestSchema: z.ZodType<Manifest> = z.looseObject({
  format: z.literal(FORMAT),
  experiment: z.looseObject({}),
  command: z.string().optional(),
  programs: z.array(z.string()).optional(),
  cells: z.number().optional(),
  started: z.string().optional(),
  finished: z.string().optional(),
  versions: z.record(z.string(), z.string()).optional(),
  commit: z.string().nullish(),
  code: z.record(z.string(), z.string()).optional(),
  costModels: z.record(z.string(), z.number()).optional(),
  host: levels.optional(),
  tools: z.record(z.string(), z.string().nullable()).optional(),
});
