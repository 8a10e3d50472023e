// JSON Schemas for editors, made from the schemas that check the files.
import { z } from 'zod';
import { factors } from '../factors/factors.ts';
import { descriptionSchema } from '../programs/schema.ts';
import { experimentSchema } from '../load/schema.ts';
import { machines } from '../../machines/index.ts';
import { parameterFactors } from '../factors/machines.ts';

type Schema = z.core.JSONSchema.BaseSchema;

/** By the paths in the package at which they ship. */
export function jsonSchemas(): Record<string, Schema> {
  return {
    'harness/experiment.schema.json': {
      title: 'A thunkbench experiment',
      ...convert(experimentSchema),
      required: ['programs'],
    },
    'harness/program.schema.json': { title: 'A thunkbench program description', ...convert(descriptionSchema) },
  };
}

function convert(schema: z.ZodType): Schema {
  return z.toJSONSchema(schema, { target: 'draft-7', io: 'input', override: ({ jsonSchema }) => loosen(jsonSchema) });
}

/** Allows what the reader allows and zod cannot see: shorthands, and text that YAML takes for a number. */
function loosen(schema: Schema): void {
  const { oneOrMany, shorthand, factors: holds, description, ...rest } = schema;
  const become = (replacement: Schema): void => {
    for (const key of Object.keys(schema)) if (key !== 'description') Reflect.deleteProperty(schema, key);
    Object.assign(schema, replacement);
  };
  if (oneOrMany) become({ anyOf: [rest.items as Schema, rest] });
  else if (shorthand) become({ anyOf: [rest.properties![shorthand as string] as Schema, rest] });
  else if (holds) become({ ...rest, properties: factorSchemas(holds === 'lists') });
  else if (rest.type === 'string' && !rest.enum && !rest.pattern)
    become({ ...rest, type: ['string', 'number', 'boolean'] as never });
}

/** The values are offered and not enforced, since an experiment can add its own and may write `Wide` for `wide`. */
function factorSchemas(lists: boolean): Record<string, Schema> {
  const parameters = parameterFactors(machines).map((factor) => ({ ...factor, values: [] }));
  const entries = [...factors, ...parameters].map(({ name, description, values = ['32k'] }): [string, Schema] => {
    const one: Schema = {
      type: ['string', 'number', 'boolean'] as never,
      ...(values.length > 0 && { examples: [...values] }),
    };
    return [name, { description, ...(lists ? { anyOf: [one, { type: 'array', items: one }] } : one) }];
  });
  return Object.fromEntries(entries);
}
