// The text of large_isa.vh, through which the Verilog gets every layout and code of the `large` profile.
import { faults, MAX_ARRAY_LENGTH, MAX_PACKED_LENGTH } from '../../../machines/primitives.ts';
import * as isa from '../../../machines/reduceron/isa/index.ts';
import { BLOCKS, ELEMENTS, primitiveNamed, ROUTINES } from '../../../machines/reduceron/isa/large/primitives.ts';
import { GROWTH, STACK_SLACK } from '../../../machines/reduceron/isa/large/sizes.ts';
import * as timing from '../../../machines/reduceron/isa/large/timing.ts';
import * as large from '../../../machines/reduceron/isa/large/word.ts';
import { END_OF_TEXT } from '../../../machines/reduceron/simulator/large/load.ts';
import { WORD_BYTES } from '../../../machines/reduceron/simulator/stack.ts';
import { codes, headerText, indices, type Macros, range, shouted, sized } from '../macros.ts';
import { addressesOf } from '../registers.ts';
import { type Fields, FUN_NODE_FIELDS, GIVES, PRIM_FIELDS, PRIM_NODES, SHAPES, START_FIELDS } from './encoding.ts';
import { DATA_BITS, LARGE_REGISTERS, LARGE_SETTINGS, LARGE_STEPS, STOPS, TARGETS } from './registers.ts';

const TAG_BITS = Math.log2(isa.TAG_MASK + 1);
const NUMBER_BITS = 2 * DATA_BITS;
const STOP_BITS = Math.ceil(Math.log2(STOPS.length));
const SETTING_WORDS = Object.values<number>(LARGE_SETTINGS).reduce((sum, words) => sum + words);

const word = (value: number): string => `${DATA_BITS}'h${(value >>> 0).toString(16)}`;

/** The range of each field, where it has `unit` times the bits that `fields` gives. */
function ranges(prefix: string, fields: Fields, lowest = 0, unit = 1): Macros {
  const entries = Object.entries(addressesOf(fields)).map(([name, at]) => {
    const [low, bits] = [lowest + at * unit, fields[name]! * unit];
    return [prefix + shouted(name), bits === 1 ? low : range(low, low + bits)];
  });
  return Object.fromEntries(entries) as Macros;
}

const primNodes = (names: readonly string[]): Macros =>
  Object.fromEntries(names.map((name) => [`${shouted(name)}_NODE`, word(PRIM_NODES[primitiveNamed(name)!.code]!)]));

// A name that isa.vh has too has the same text there, so that one design can hold both.
const SECTIONS: Readonly<Record<string, Macros>> = {
  'A word, a 64-bit number, and the most words that move at once.': {
    DATA_BITS,
    DATA: range(0, DATA_BITS),
    BYTE_BITS: Math.log2(WORD_BYTES),
    NUMBER_BITS,
    NUMBER: range(0, NUMBER_BITS),
    WINDOW_WORDS: timing.WINDOW_WORDS,
    LANE_BITS: Math.log2(timing.WINDOW_WORDS),
  },
  'The fields of a node.': {
    TAG: range(0, TAG_BITS),
    TAG_MASK: word(isa.TAG_MASK),
    ...codes('TAG_', TAG_BITS, { int: isa.INT, ap: isa.AP, fun: isa.FUN, box: large.BOX }),
    END_BIT: Math.log2(isa.END),
    END_FLAG: word(isa.END),
    PRIM_FLAG: word(isa.PRIM_BIT),
    SIGN_BIT: DATA_BITS - 1,
    SIGN_FLAG: word(large.SIGN),
    VALUE_SHIFT: isa.VALUE_SHIFT,
    CODE_SHIFT: isa.CODE_SHIFT,
  },
  'Boxes, texts, and the word that takes the updates of entries with no root.': {
    INT_HEADER: word(large.INT_HEADER),
    DOUBLE_HEADER: word(large.DOUBLE_HEADER),
    KIND_MASK: word(large.KIND_MASK),
    ARRAY_KIND: word(large.ARRAY_KIND),
    PACKED_KIND: word(large.PACKED_KIND),
    LENGTH_SHIFT: large.LENGTH_SHIFT,
    MAX_ARRAY_LENGTH: sized(NUMBER_BITS, MAX_ARRAY_LENGTH),
    MAX_PACKED_LENGTH: sized(NUMBER_BITS, MAX_PACKED_LENGTH),
    NUMBER_WORDS: large.NUMBER_WORDS,
    RESULT_WORDS: large.RESULT_WORDS,
    HANDLER_WORDS: large.HANDLER_WORDS,
    END_OF_TEXT: word(END_OF_TEXT),
    SINK: word(0),
  },
  'A Fun node, and then a Start word.': {
    CODE_MASK: word(2 ** FUN_NODE_FIELDS.start - 1),
    ...ranges('FUN_', FUN_NODE_FIELDS, isa.CODE_SHIFT),
    FUN_SHAPE_BITS: FUN_NODE_FIELDS.shape,
    ...codes('SHAPE_', FUN_NODE_FIELDS.shape, indices(SHAPES)),
    ...ranges('FUN_', START_FIELDS),
    FUN_SIZE_SHIFT: DATA_BITS - START_FIELDS.size,
  },
  'A Prim node.': {
    ...ranges('PRIM_', PRIM_FIELDS, isa.CODE_SHIFT),
    PRIM_ROUTINE_BITS: PRIM_FIELDS.routine,
    PRIM_OPERATION_BITS: PRIM_FIELDS.operation,
    PRIM_ELEMENT_BITS: PRIM_FIELDS.element,
    ...codes('ROUTINE_', PRIM_FIELDS.routine, indices(ROUTINES)),
    ...codes('BLOCK_', PRIM_FIELDS.operation, indices(BLOCKS)),
    ...codes('GIVES_', PRIM_FIELDS.gives, indices(GIVES)),
    ...codes('ELEMENT_', PRIM_FIELDS.element, indices(ELEMENTS)),
    ...primNodes(['catch', 'unpack', 'stream', 'blackHole', 'exit']),
  },
  'Faults, and the limits of the memories and the collector.': {
    ...codes('FAULT', DATA_BITS, indices(faults)),
    LAST_FAULT: faults.length - 1,
    STACK_SLACK,
    GROWTH_STEEP: GROWTH.steep,
    GROWTH_GENTLE: GROWTH.gentle,
    GROWTH_OFFSET: GROWTH.offset,
    GROWTH_KNEE: Math.floor(GROWTH.offset / (GROWTH.steep - GROWTH.gentle)),
    MAX_NESTING: timing.MAX_NESTING,
    MAX_WALK: timing.MAX_WALK,
  },
  'The host port.': { HOST_CALL_WORDS: timing.HOST_CALL_WORDS, HOST_ANSWER_WORDS: timing.HOST_ANSWER_WORDS },
  'What cycles are counted against, and the halt codes.': {
    STEP: range(0, 3),
    ...codes('STEP_', 3, indices(LARGE_STEPS)),
    STOP_BITS,
    STOP: range(0, STOP_BITS),
    ...codes('STOP_', STOP_BITS, indices(STOPS)),
  },
  'Where a write goes, and the bits of each setting.': {
    ...codes('TARGET_', 2, indices(TARGETS)),
    SETTING_WORDS,
    SETTINGS: range(0, SETTING_WORDS * DATA_BITS),
    ...ranges('SET_', LARGE_SETTINGS, 0, DATA_BITS),
  },
  'The addresses of the registers.': codes('READ_', 6, addressesOf(LARGE_REGISTERS)),
};

export function largeHeader(): string {
  return headerText('LARGE_ISA_VH', 'The layouts and codes of the `large` profile.', SECTIONS);
}
