// The text of isa.vh, through which the Verilog gets every layout and code of machines/reduceron/isa.
import * as isa from '../../machines/reduceron/isa/index.ts';
import { codes, headerText, indices, type Macros, range, sized } from './macros.ts';
import { addressesOf, COUNT_WORDS, HALTS, REGISTER_COUNT, REGISTERS, SETTINGS, STEPS } from './registers.ts';

const { WORD_BITS, VALUE_SHIFT, CODE_SHIFT, SIZE_SHIFT, SPINE_SHIFT } = isa;
const TAG_BITS = Math.log2(isa.TAG_MASK + 1);
const CODE_BITS = WORD_BITS - CODE_SHIFT;

const funNode = (address: number): string => sized(WORD_BITS, isa.encodeNode({ kind: 'fun', address }));

const SECTIONS: Readonly<Record<string, Macros>> = {
  'A word, and the fields of a node.': {
    WORD_BITS,
    WORD: range(0, WORD_BITS),
    TAG: range(0, TAG_BITS),
    END_BIT: Math.log2(isa.END),
    END_MARK: sized(WORD_BITS, isa.END),
    PRIM_BIT: Math.log2(isa.PRIM_BIT),
    VALUE_BITS: isa.INT_BITS,
    VALUE: range(VALUE_SHIFT, WORD_BITS),
    VAR_INDEX: range(VALUE_SHIFT, VALUE_SHIFT + Math.log2(isa.MAX_ARITY)),
    CODE: range(CODE_SHIFT, WORD_BITS),
    TRAP_BIT: CODE_SHIFT + Math.log2(isa.TRAP_BIT),
    ERROR_BIT: CODE_SHIFT + Math.log2(isa.ERROR_BIT),
    ...codes('TAG_', TAG_BITS, { int: isa.INT, ap: isa.AP, fun: isa.FUN, var: isa.VAR }),
    'NODE(tag, value)': `{value, 1'b0, tag}`,
    'VALUE_OF(node)': `(node >> ${VALUE_SHIFT})`,
    'CODE_OF(node)': `(node >> ${CODE_SHIFT})`,
  },
  "The fields of a Start word. The last is the spine's length less one.": {
    START_ARITY: range(0, SIZE_SHIFT),
    START_SIZE: range(SIZE_SHIFT, SPINE_SHIFT),
    START_SPINE: range(SPINE_SHIFT, SPINE_SHIFT + Math.log2(isa.MAX_APPLICATION)),
  },
  'The functions that every image starts with, and the primitives.': {
    ENTRY_NODE: funNode(isa.ENTRY_ADDRESS),
    TRUE_NODE: funNode(isa.TRUE_ADDRESS),
    FALSE_NODE: funNode(isa.FALSE_ADDRESS),
    ...codes('PRIM_', CODE_BITS, isa.PRIMITIVES),
  },
  'What cycles are counted against.': {
    COUNT_BITS: COUNT_WORDS * WORD_BITS,
    COUNT: range(0, COUNT_WORDS * WORD_BITS),
    ...codes('STEP_', 3, indices(STEPS)),
  },
  'Halt codes, and how often a ring of indirections is looked for.': {
    ...codes('HALT_', 4, indices(HALTS)),
    RING_PERIOD_BITS: Math.log2(isa.RING_PERIOD),
  },
  'The addresses of the settings.': codes('SETTING_', WORD_BITS, addressesOf(SETTINGS)),
  'The addresses of the registers.': { REGISTER_COUNT, ...codes('REGISTER_', 6, addressesOf(REGISTERS)) },
};

export function verilogHeader(): string {
  return headerText('ISA_VH', 'The layouts and codes of machines/reduceron/isa.', SECTIONS);
}
