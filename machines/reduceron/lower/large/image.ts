// Supercombinators become the templates of a `large` image.
import type { KnownConstructor, LargeImage, LargeNode } from '../../isa/large/image.ts';
import { primitiveNamed } from '../../isa/large/primitives.ts';
import { CONS, FALSE, NIL, RESULT, TRUE, tupleName } from '../../../../compiler/core/builtin.ts';
import type { Global, Literal, Program } from '../../../../compiler/core/syntax.ts';
import { constructorFunction } from '../../../../compiler/transform/encode-data.ts';
import { provenanceOf } from '../provenance.ts';
import { templateOf, type Constant } from '../templates.ts';
import { tableEntries } from './tables.ts';

/** Core's names for the constructors that primitives return. */
export const LARGE_CONSTRUCTORS: Readonly<Record<KnownConstructor, string>> = {
  false: FALSE,
  true: TRUE,
  unit: tupleName(0),
  nil: NIL,
  cons: CONS,
  result: RESULT,
};

export function largeImage({ definitions, entry }: Program): LargeImage {
  const functions = definitions.filter(({ value }) => !tableEntries(value));
  const tables = definitions.filter(({ value }) => tableEntries(value));
  const templateNumbers = new Map(functions.map(({ name }, index) => [name, index]));
  const tableNumbers = new Map(tables.map(({ name }, index) => [name, index]));
  const strings: (readonly number[])[] = [];
  const stringNumbers = new Map<string, number>();

  function literalNode(literal: Literal): LargeNode {
    if (literal.kind === 'int') return { kind: 'int', value: BigInt.asIntN(64, literal.value) };
    if (literal.kind === 'double') return literal;
    const key = literal.value.join();
    if (!stringNumbers.has(key)) stringNumbers.set(key, strings.push(literal.value) - 1);
    return { kind: 'string', index: stringNumbers.get(key)! };
  }

  function node(atom: Constant): LargeNode {
    if (atom.kind === 'lit') return literalNode(atom.literal);
    if (atom.kind === 'global') {
      const table = tableNumbers.get(atom.name);
      return table === undefined
        ? { kind: 'fun', index: templateNumbers.get(atom.name)! }
        : { kind: 'table', index: table };
    }
    const primitive = atom.kind === 'prim' ? primitiveNamed(atom.name) : undefined;
    if (!primitive) throw new Error(`there is no primitive named ${atom.name}`);
    return { kind: 'prim', name: primitive.name };
  }

  const constructors = Object.entries(LARGE_CONSTRUCTORS).map(([known, name]) => [
    known,
    templateNumbers.get(constructorFunction(name))!,
  ]);
  return {
    profile: 'large',
    templates: functions.map((fn) => ({ name: fn.name, ...provenanceOf(fn), ...templateOf(fn.value, node) })),
    entry: templateNumbers.get(entry)!,
    constructors: Object.fromEntries(constructors) as LargeImage['constructors'],
    strings,
    tables: tables.map(({ value }) => tableEntries(value)!.map((item) => templateNumbers.get((item as Global).name)!)),
  };
}
