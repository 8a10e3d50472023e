// Assembles an ifl2007 image from the text that large/testing/assemble.ts reads.
import { encodeNode, encodeStart, type Ifl2007Image, type Node, PRIMITIVES, trapCode } from '../../isa/index.ts';
import type { LargeNode, LargeTemplate } from '../../isa/large/image.ts';
import { assemble } from '../large/testing/assemble.ts';

const sizeOf = (body: LargeTemplate['body']): number => body.flat().length;

/** `error` and `matchFailure` are traps with the first of `messages`. */
export function assembleIfl2007(source: string, messages: string[] = []): Ifl2007Image {
  const { templates, constructors } = assemble(`${source}\nstart = main`);
  const first = [templates.at(-1)!, templates[constructors.true], templates[constructors.false]];
  const ordered = [...first, ...templates.filter((template) => !first.includes(template))];
  let next = 0;
  const addresses = new Map(
    ordered.map((template) => [template, (next += 1 + sizeOf(template.body)) - 1 - sizeOf(template.body)]),
  );

  function narrow(node: LargeNode, { body }: LargeTemplate): Node {
    if (node.kind === 'var') return node;
    if (node.kind === 'int') return { kind: 'int', value: Number(node.value) };
    if (node.kind === 'ap') return { kind: 'ap', address: 1 + sizeOf(body.slice(0, node.index)) };
    if (node.kind === 'fun') return { kind: 'fun', address: addresses.get(templates[node.index])! };
    if (node.kind !== 'prim') throw new Error(`ifl2007 has no ${node.kind}`);
    const { name } = node;
    const isTrap = name === 'error' || name === 'matchFailure';
    return { kind: 'prim', code: isTrap ? trapCode({ kind: name, message: 0 }) : PRIMITIVES[name as 'intAdd'] };
  }

  const code = ordered.flatMap((template) => [
    encodeStart({ arity: template.arity, size: sizeOf(template.body), spine: template.body[0].length }),
    ...template.body.flatMap((nodes) =>
      nodes.map((node, at) => encodeNode(narrow(node, template), at === 0)).reverse(),
    ),
  ]);
  const functions = ordered.map((template) => ({
    address: addresses.get(template)!,
    name: template.name,
    origin: template.origin,
  }));
  return { profile: 'ifl2007', code, functions, messages };
}
