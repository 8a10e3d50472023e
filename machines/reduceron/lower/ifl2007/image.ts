// Supercombinators become bytecode (Reduceron §2.4).
import type { Ifl2007Image } from '../../isa/image.ts';
import { LARGEST_CODE } from '../../isa/sizes.ts';
import { encodeNode, encodeStart, MAX_BODY, MAX_TRAP_MESSAGES, PRIMITIVES, trapCode } from '../../isa/word.ts';
import type { Node, PrimitiveName } from '../../isa/word.ts';
import { FALSE, TRUE } from '../../../../compiler/core/builtin.ts';
import { global, type Definition, type Program } from '../../../../compiler/core/syntax.ts';
import { TooMuchCode } from '../../../../compiler/source/diagnostic.ts';
import { constructorFunction } from '../../../../compiler/transform/encode-data.ts';
import { provenanceOf } from '../provenance.ts';
import { templateOf, type Constant, type LocalNode, type Template } from '../templates.ts';
import { failureOf } from '../../../../compiler/transform/trap-failures.ts';

/** In the order of their fixed addresses. */
export const IFL2007_CONSTRUCTORS = [TRUE, FALSE];

const LARGEST_SHOWN = 5;

interface Placed extends Definition, Template<Constant> {
  readonly address: number;
  readonly size: number;
}

export function ifl2007Image(program: Program, codeWords: number): Ifl2007Image {
  const functions = place(program);
  checkSize(functions, Math.min(codeWords, LARGEST_CODE));
  const addresses = new Map(functions.map(({ name, address }) => [name, address]));
  const messages = new Map([['', 0]]);

  function primitiveCode(name: string): number {
    const failure = failureOf(name);
    if (!failure) return PRIMITIVES[name as PrimitiveName];
    if (!messages.has(failure.text) && messages.size < MAX_TRAP_MESSAGES) messages.set(failure.text, messages.size);
    return trapCode({ kind: failure.kind, message: messages.get(failure.text) ?? 0 });
  }

  function resolve(node: Constant | LocalNode, offsets: readonly number[]): Node {
    if (node.kind === 'ap') return { kind: 'ap', address: offsets[node.index]! };
    if (node.kind === 'var') return { kind: 'var', index: node.index };
    if (node.kind === 'global') return { kind: 'fun', address: addresses.get(node.name)! };
    if (node.kind === 'prim') return { kind: 'prim', code: primitiveCode(node.name) };
    if (node.kind === 'lit' && node.literal.kind === 'int') return { kind: 'int', value: Number(node.literal.value) };
    throw new Error(`ifl2007 has no node for a ${node.kind}`);
  }

  const code = functions.flatMap(({ arity, size, body }) => {
    const offsets = [1];
    for (const application of body) offsets.push(offsets.at(-1)! + application.length);
    const words = body.flatMap((nodes) =>
      nodes.map((node, at) => encodeNode(resolve(node, offsets), at === 0)).reverse(),
    );
    return [encodeStart({ arity, size, spine: body[0]!.length }), ...words];
  });
  return {
    profile: 'ifl2007',
    code,
    functions: functions.map((fn) => ({ address: fn.address, name: fn.name, ...provenanceOf(fn) })),
    messages: [...messages.keys()],
  };
}

/** The call of the entry, then `True` and `False`, then the rest. */
function place({ definitions, entry }: Program): Placed[] {
  const fixed = IFL2007_CONSTRUCTORS.map(constructorFunction);
  const { origin } = definitions.find(({ name }) => name === entry)!;
  const ordered = [
    { name: '<start>', value: global(entry), origin },
    ...fixed.map((wanted) => definitions.find(({ name }) => name === wanted)!),
    ...definitions.filter(({ name }) => !fixed.includes(name)),
  ];
  let next = 0;
  return ordered.map((definition) => {
    const template = templateOf(definition.value, (atom) => atom);
    const size = template.body.reduce((sum, application) => sum + application.length, 0);
    const address = next;
    next += 1 + size;
    return { ...definition, ...template, address, size };
  });
}

function checkSize(functions: readonly Placed[], codeWords: number): void {
  const byOrigin = new Map<string, number>();
  for (const { origin, size } of functions) byOrigin.set(origin, (byOrigin.get(origin) ?? 0) + 1 + size);
  const total = [...byOrigin.values()].reduce((sum, words) => sum + words);
  if (total > codeWords) {
    const largest = [...byOrigin].sort((a, b) => b[1] - a[1]).slice(0, LARGEST_SHOWN);
    throw new TooMuchCode(
      `the program needs ${total} words of code, and the ifl2007 profile has ${codeWords}; ` +
        `the large profile has room. The biggest parts are ${largest.map(([name, words]) => `${name} (${words})`).join(', ')}`,
    );
  }
  const oversize = functions.find(({ size }) => size > MAX_BODY);
  if (oversize) {
    throw new TooMuchCode(
      `${oversize.origin} has an application or a cycle of ${oversize.size} nodes that cannot be split, ` +
        `and a function of the ifl2007 profile holds ${MAX_BODY}; the large profile has room`,
    );
  }
}
