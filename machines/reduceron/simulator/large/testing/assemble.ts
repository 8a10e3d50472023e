// Assembles a `large` image from supercombinators, one a line, with no translation at all:
//
//   name a b = head (f a) "text" {Table of templates} ; local = Cons 1 local
import type { LargeApplication, LargeImage, LargeNode, LargeTemplate } from '../../../isa/large/image.ts';
import { primitiveNamed } from '../../../isa/large/primitives.ts';

const CONSTRUCTORS = `
  False f t = f
  True f t = t
  Unit k = k
  Nil n c = n
  Cons x xs n c = c x xs
  Result w v k = k w v`;

/** The entry is `main`. */
export function assemble(source: string): LargeImage {
  const lines = `${CONSTRUCTORS}\n${source}`
    .split('\n')
    .map((line) => line.match(/"[^"]*"|[(){};=]|[^\s(){};=]+/g) ?? [])
    .filter((tokens) => tokens.length > 0);
  const names = lines.map((tokens) => tokens[0]);
  const strings: number[][] = [];
  const tables: number[][] = [];

  function template([name, ...tokens]: string[]): LargeTemplate {
    const params = tokens.splice(0, tokens.indexOf('='));
    const locals = tokens.filter((_, at) => tokens[at - 1] === ';');
    const body: LargeApplication[] = new Array(1 + locals.length);

    function application(): LargeNode[] {
      const nodes = [];
      while (tokens.length > 0 && tokens[0] !== ')' && tokens[0] !== ';') nodes.push(node(tokens.shift()!));
      tokens.shift();
      return nodes;
    }

    function node(token: string): LargeNode {
      if (token === '(') return { kind: 'ap', index: body.push(application()) - 1 };
      if (token === '{') {
        const entries = tokens.splice(0, tokens.indexOf('}') + 1).slice(0, -1);
        return { kind: 'table', index: tables.push(entries.map((entry) => names.indexOf(entry))) - 1 };
      }
      if (token.startsWith('"')) {
        return { kind: 'string', index: strings.push([...token.slice(1, -1)].map((char) => char.codePointAt(0)!)) - 1 };
      }
      if (/^-?\d+$/.test(token)) return { kind: 'int', value: BigInt(token) };
      if (/^-?\d/.test(token)) return { kind: 'double', value: Number(token) };
      if (params.includes(token)) return { kind: 'var', index: params.indexOf(token) };
      if (locals.includes(token)) return { kind: 'ap', index: 1 + locals.indexOf(token) };
      if (names.includes(token)) return { kind: 'fun', index: names.indexOf(token) };
      const primitive = primitiveNamed(token);
      if (!primitive) throw new Error(`${name} uses ${token}, which is not defined`);
      return { kind: 'prim', name: primitive.name };
    }

    for (let index = 0; index <= locals.length; index++) {
      tokens.splice(0, tokens.indexOf('=') + 1);
      body[index] = application();
    }
    return { name, origin: name, arity: params.length, body };
  }

  return {
    profile: 'large',
    templates: lines.map(template),
    entry: names.indexOf('main'),
    constructors: { false: 0, true: 1, unit: 2, nil: 3, cons: 4, result: 5 },
    strings,
    tables,
  };
}
