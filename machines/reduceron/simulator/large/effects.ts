// The primitives of input and output.
import { END_OF_FILE } from '../../../../compiler/primitives/system.ts';
import { type SystemCall, type SystemCallName, systemCalls } from '../../../host/calls.ts';
import { primitiveNamed } from '../../isa/large/primitives.ts';
import { intNode, primNode } from '../../isa/large/word.ts';
import type { Machine } from './machine.ts';
import { intOperand } from './operands.ts';
import { giving, type PrimitiveRule } from './results.ts';

const STREAM = primNode(primitiveNamed('stream').code);
const UNPACK = primNode(primitiveNamed('unpack').code);

function systemRule(name: SystemCallName): PrimitiveRule {
  const call: SystemCall = systemCalls[name];
  const { evaluated } = primitiveNamed(name);
  return giving((machine) => {
    const a = evaluated > 0 ? intOperand(machine, 1) : 0;
    const answer = call.perform(machine.system, a, evaluated > 1 ? intOperand(machine, 2) : 0) as number;
    if (call.gives !== 'text') return call.gives === 'int' ? intNode(answer) : undefined;
    const { texts, constructors } = machine.program;
    return machine.newApplication(UNPACK, intNode(texts[answer]!), constructors.nil);
  });
}

/** `stream h` becomes `c : stream h`, or `[]`. */
function stream(machine: Machine): number {
  const { nil, cons } = machine.program.constructors;
  const char = machine.system.getChar(intOperand(machine, 1));
  if (char === END_OF_FILE) return nil;
  return machine.newApplication(cons, intNode(char), machine.newApplication(STREAM, machine.node(1)));
}

const systemRules = Object.keys(systemCalls).map((name) => [name, systemRule(name as SystemCallName)]);

export const effects = {
  ...(Object.fromEntries(systemRules) as Record<SystemCallName, PrimitiveRule>),
  getContents: giving((machine) => machine.newApplication(STREAM, machine.node(1))),
  stream: giving(stream),
  exit: (machine) => machine.end({ status: 'exit', code: intOperand(machine, 1) }),
} satisfies Record<string, PrimitiveRule>;
