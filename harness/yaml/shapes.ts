// Pieces of schema that experiments and program descriptions share.
import { z } from 'zod';

export { oneOrMany } from '../../results/presentation.ts';

/** The value of a factor, as typed. */
export const level = z.union([z.string(), z.number(), z.boolean()], { error: 'expected a name or a number' });

export const identifier = z.string().regex(/^[A-Za-z_]\w*$/, 'a name here has only letters, digits and _');

/** `full`, or a value that is not a mapping and is short for `{ [key]: value }`. The mark lets a JSON Schema allow both. */
export function shorthand<T extends z.ZodObject>(key: keyof T['shape'] & string, full: T): z.ZodType<z.output<T>> {
  return z.preprocess((value) => (isMapping(value) ? value : { [key]: value }), full).meta({ shorthand: key });
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
