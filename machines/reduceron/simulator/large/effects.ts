// The primitives that take the world: arrays, input and output.
import { MAX_ARRAY_LENGTH } from '../../../../compiler/primitives/primitives.ts';
import { Interruption } from '../../../host/interruption.ts';
import { VALUE_SHIFT } from '../../isa/index.ts';
import { type Primitive, primitiveNamed } from '../../isa/large/primitives.ts';
import { bufferings, openModes } from '../../../../compiler/primitives/system.ts';
import { arrayHeader, boxNode, intNode, primNode } from '../../isa/large/word.ts';
import type { Machine } from './machine.ts';
import { arrayOperand, elementOperand, intOperand, wrongOperand } from './operands.ts';
import type { PrimitiveRule } from './primitives.ts';

const STREAM = primNode(primitiveNamed('stream').code);
const UNPACK = primNode(primitiveNamed('unpack').code);
const RESULT_WORDS = 3;

/** Has its effect and gives its value as a node, or nothing for `()`. */
type Action = (machine: Machine) => unknown;

/** Room is made first, so that an effect never happens twice. */
export function perform(machine: Machine, { arity, code }: Primitive, action: Action, words: number, cycles = 0): void {
  const { result, unit } = machine.program.constructors;
  machine.needHeap(RESULT_WORDS + words);
  const value = (action(machine) as number | undefined) ?? unit;
  machine.charge('primitive', machine.primitiveCycles[code]! + cycles, RESULT_WORDS + words);
  machine.reduceTo(arity, machine.newApplication(result, machine.node(arity), value));
}

/** `action` allocates `words`. */
function effect(action: Action, words = 0): PrimitiveRule {
  return (machine, primitive) => perform(machine, primitive, action, words);
}

/** Makes an array, whose elements `fill` writes from the address that it is given. */
function arrayEffect(
  lengthOf: (machine: Machine) => number,
  fill: (machine: Machine, start: number, length: number) => void,
): PrimitiveRule {
  return (machine, primitive) => {
    const length = lengthOf(machine);
    if (length < 0) throw wrongOperand(machine, 1, 'a length');
    if (length > MAX_ARRAY_LENGTH) throw new Interruption('HeapOverflow');
    const allocate = (): number => {
      const address = machine.hp;
      machine.hp += 1 + length;
      machine.words[address] = arrayHeader(length);
      fill(machine, address + 1, length);
      return boxNode(address);
    };
    perform(machine, primitive, allocate, 1 + length, machine.costs.elements(length));
  };
}

/** Gives one of the texts that were loaded beside the image: the program's name, its arguments, its environment. */
function textEffect(indexOf: (machine: Machine) => number): PrimitiveRule {
  return effect((machine) => {
    const { texts, constructors } = machine.program;
    return machine.newApplication(UNPACK, intNode(texts[indexOf(machine)]!), constructors.nil);
  }, 3);
}

function indexOperand(machine: Machine, list: readonly unknown[], position = 1): number {
  const index = intOperand(machine, position);
  if (index < 0 || index >= list.length) throw wrongOperand(machine, position, `an index below ${list.length}`);
  return index;
}

export const effects = {
  newArray: arrayEffect(
    (m) => intOperand(m, 1),
    (m, start, length) => m.words.fill(m.node(2), start, start + length),
  ),
  copyArray: arrayEffect(arrayOperand, (m, start, length) => {
    const source = (m.node(1) >> VALUE_SHIFT) + 1;
    m.words.copyWithin(start, source, source + length);
  }),
  readArray: effect((m) => m.words[elementOperand(m)]),
  writeArray: effect((m) => void (m.words[elementOperand(m)] = m.node(3))),

  putChar: effect((m) => m.system.putChar(intOperand(m, 1), intOperand(m, 2))),
  textChar: effect((m) => m.system.textChar(intOperand(m, 1), intOperand(m, 2))),
  keepText: effect((m) => m.system.keepText(intOperand(m, 1))),
  dropText: effect((m) => m.system.dropText()),
  setBuffering: effect((m) => m.system.setBuffering(intOperand(m, 1), bufferings[indexOperand(m, bufferings, 2)]!)),
  getChar: effect((m) => intNode(m.system.getChar(intOperand(m, 1)))),
  peekChar: effect((m) => intNode(m.system.peekChar(intOperand(m, 1)))),
  getContents: effect((m) => m.newApplication(STREAM, m.node(1)), 2),
  flush: effect((m) => m.system.flush(intOperand(m, 1))),
  setBinary: effect((m) => m.system.setBinary(intOperand(m, 1), intOperand(m, 2) !== 0)),
  pathChar: effect((m) => m.system.pathChar(intOperand(m, 1))),
  openFile: effect((m) => intNode(m.system.openFile(openModes[indexOperand(m, openModes)]!))),
  closeFile: effect((m) => m.system.closeFile(intOperand(m, 1))),

  programName: textEffect(() => 0),
  argumentCount: effect((m) => intNode(m.system.args.length)),
  argument: textEffect((m) => 1 + indexOperand(m, m.system.args)),
  environmentCount: effect((m) => intNode(m.system.environment.length)),
  environment: textEffect((m) => 1 + m.system.args.length + indexOperand(m, m.system.environment)),

  exit(machine, { code }) {
    const status = intOperand(machine, 1);
    machine.charge('primitive', machine.primitiveCycles[code]!);
    machine.end({ status: 'exit', code: status });
  },
} satisfies Record<string, PrimitiveRule>;
