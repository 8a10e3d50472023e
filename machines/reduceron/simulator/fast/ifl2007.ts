// The fast engine on ifl2007: its templates and its five primitives.
import {
  AP,
  CODE_SHIFT,
  END,
  FALSE_ADDRESS,
  FUN,
  INT,
  LARGEST_CODE,
  MIN_INT,
  PRIMITIVES,
  TAG_MASK,
  TRUE_ADDRESS,
  VALUE_SHIFT,
  VAR,
  WORD_BITS,
} from '../../isa/index.ts';
import type { Machine } from '../ifl2007/machine.ts';
import { local, type Path } from './path.ts';
import type { Specialiser } from './specialiser.ts';
import { type BodyWord, type PrimitiveRule, type Target, templateCache } from './target.ts';
import { op } from './wasm.ts';

/** Funs and Prims hold numbers below this. */
export const IFL2007_NUMBERS = LARGEST_CODE;

/** Those of a 32-bit word that only repeat an Int's sign. */
const SPARE_BITS = 32 - WORD_BITS;

const funNode = (address: number): number => (address << CODE_SHIFT) | FUN;
const BOOLS = [funNode(FALSE_ADDRESS), funNode(TRUE_ADDRESS)] as const;

export function ifl2007Target({ templates, costs, wraps }: Machine): Target {
  const rules = new Map<number, PrimitiveRule>([
    [PRIMITIVES.intEq, comparison(op.eq, costs.primitive)],
    [PRIMITIVES.intNe, comparison(op.ne, costs.primitive)],
    [PRIMITIVES.intLe, comparison(op.le, costs.primitive)],
    [PRIMITIVES.intAdd, arithmetic(op.add, costs.primitive, wraps)],
    [PRIMITIVES.intSub, arithmetic(op.sub, costs.primitive, wraps)],
  ]);
  return {
    flat: templates.flatMap((template) =>
      template && template.size === template.spine ? [funNode(template.address)] : [],
    ),
    template: templateCache((number) => {
      const { arity, spine, body, cycles } = templates[number]!;
      return { number, arity, spine, body: body.map(bodyWord), cycles };
    }),
    primitive: (node) => rules.get(node >> CODE_SHIFT),
  };
}

function bodyWord(word: number): BodyWord {
  const end = (word & END) !== 0;
  switch (word & TAG_MASK) {
    case VAR:
      return { kind: 'argument', value: word >> VALUE_SHIFT, end };
    case AP:
      return { kind: 'application', value: (word >> VALUE_SHIFT) - 1, end };
    default:
      return { kind: 'constant', value: word & ~END, end };
  }
}

/** An Int's tag is 0, so the nodes compare, add and subtract as their values do. */
function operate(specialiser: Specialiser, path: Path, opcode: number): void {
  const { code } = specialiser;
  const operands = [path.node(1), path.node(2)];
  for (const operand of operands) specialiser.require(path, operand, INT);
  for (const operand of operands) path.emit(code, operand);
  code.op(opcode);
}

function comparison(opcode: number, cycles: number): PrimitiveRule {
  return {
    arity: 2,
    operands: [INT, INT],
    apply(specialiser, path): void {
      operate(specialiser, path, opcode);
      specialiser.choose(path, 2, cycles, BOOLS);
    },
  };
}

function arithmetic(opcode: number, cycles: number, wraps: boolean): PrimitiveRule {
  return {
    arity: 2,
    operands: [INT, INT],
    apply(specialiser, path): void {
      const { code, giveUp } = specialiser;
      const result = code.local();
      operate(specialiser, path, opcode);
      if (wraps) {
        code.with(op.shl, SPARE_BITS).with(op.shr, SPARE_BITS).set(result);
      } else {
        code.tee(result).with(op.sub, MIN_INT << VALUE_SHIFT);
        code.with(op.geU, 2 ** WORD_BITS).branchIf(giveUp);
      }
      specialiser.reduce(path, 2, cycles, local(result, INT));
    },
  };
}
