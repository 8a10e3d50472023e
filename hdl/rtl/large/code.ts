// Lays a loaded program out in the circuit's code memory.
//
//   | unused | a link word for each constant's cell | each template and table |
//
// A template is a Start word and its body, and a table a Start word and its entries. One that leads to a constant has a
// link word before that, and before the link word its references, the last lowest and marked with End.
import { AP, CODE_SHIFT, END, FUN, PRIM_BIT, TAG_MASK, VALUE_SHIFT } from '../../../machines/reduceron/isa/index.ts';
import { BOX, SIGN } from '../../../machines/reduceron/isa/large/word.ts';
import { codeLayoutOf } from '../../../machines/reduceron/simulator/large/footprint.ts';
import { referencesOf } from '../../../machines/reduceron/simulator/large/live-constants.ts';
import { ARGUMENT, LOCAL, type Program, type Template } from '../../../machines/reduceron/simulator/large/load.ts';
import { shapesOf } from '../../../machines/reduceron/simulator/large/shapes.ts';
import { FUN_NODE_FIELDS, pack, PRIM_NODES, SHAPES, START_FIELDS } from './encoding.ts';

export const LARGEST_BODY = 2 ** START_FIELDS.size - 1;

export interface Code {
  readonly words: readonly number[];
  /** The circuit's node for one of the simulator's. Only Funs and Prims differ. An End mark is kept. */
  translate(node: number): number;
}

export function layOutCode(program: Program): Code {
  const { templates, tables } = program;
  const references = referencesOf(program);
  const { leadsToConstant, edges, firstCell, cellOffset } = references;
  const { constructors, projections, selectors } = shapesOf(program);
  const { starts, words: length } = codeLayoutOf(program, references);

  const funs = starts.map((start, vertex) => {
    const isConstant = templates[vertex]?.arity === 0;
    const shape = projections[vertex]
      ? 'projection'
      : selectors[vertex]
        ? 'selector'
        : isConstant
          ? 'constant'
          : 'plain';
    const fields = pack(FUN_NODE_FIELDS, { start, shape: SHAPES.indexOf(shape), leads: leadsToConstant[vertex] });
    return (fields << CODE_SHIFT) | FUN;
  });

  function translate(node: number): number {
    if ((node & TAG_MASK) !== FUN) return node;
    return (node & PRIM_BIT ? PRIM_NODES : funs)[node >> CODE_SHIFT]! | (node & END);
  }

  /** In code, the sign bit makes an Ap count from the body's first word, and makes a Box a Var. */
  function templateWords({ arity, spine, size, words, kinds }: Template, vertex: number): number[] {
    const head = kinds[spine - 1] === ARGUMENT ? words[spine - 1]! >> VALUE_SHIFT : 0;
    const body = Array.from(words, (word, at) =>
      kinds[at] === ARGUMENT ? word | SIGN | BOX : kinds[at] === LOCAL ? word | SIGN | AP : translate(word),
    );
    return [
      pack(START_FIELDS, { arity, spine: spine - 1, head, isConstructor: !!constructors[vertex], size }),
      ...body,
    ];
  }

  const words = new Array<number>(length).fill(0);
  starts.forEach((start, vertex) => {
    const [template, table] = [templates[vertex], tables[vertex - templates.length]];
    const own = template
      ? templateWords(template, vertex)
      : [pack(START_FIELDS, { isTable: true, size: table!.length }), ...table!.map((entry) => funs[entry]!)];
    own.forEach((word, at) => (words[start + at] = word));
    edges[vertex]!.forEach((target, at, { length }) => {
      const link = target < firstCell ? starts[target]! - 1 : target - cellOffset;
      words[start - 2 - at] = (link << VALUE_SHIFT) | (at === length - 1 ? END : 0);
    });
  });
  return { words, translate };
}
