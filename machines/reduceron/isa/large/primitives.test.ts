import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { primitiveNamed, primitives } from './primitives.ts';
import { usualCycles } from './testing/usual.ts';

test("the paper's five primitives keep its costs", () => {
  for (const name of ['intEq', 'intNe', 'intLe', 'intAdd', 'intSub'] as const) {
    expect(primitiveNamed(name)).toMatchObject({ arity: 2, evaluated: 2 });
    expect(usualCycles(primitiveNamed(name))).toEqual({ wide: 3, baseline: 5 });
  }
});

test('an arity counts the world, and not the arrows of a function argument', () => {
  expect((['writeArray', 'programName', 'catch'] as const).map((name) => primitiveNamed(name).arity)).toEqual([
    4, 1, 3,
  ]);
});

test('the manual lists every primitive with its costs', () => {
  const page = readFileSync(new URL('../../../../docs/large-profile.md', import.meta.url), 'utf8');
  const rows = page.slice(page.indexOf('## Primitives')).matchAll(/^\| (`.*`) +\| (\d+) +\| (\d+) +\|$/gm);
  const listed = [...rows].flatMap(([, names, wide, baseline]) =>
    names.match(/\w+/g)!.map((name) => [name, { wide: Number(wide), baseline: Number(baseline) }]),
  );
  const counted = primitives.filter(({ routine }) => routine !== 'exit' && routine !== 'trap');
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(counted.map((each) => [each.name, usualCycles(each)])));
});
