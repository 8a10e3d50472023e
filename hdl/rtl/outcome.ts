// The registers of a halted core, as the outcome that the simulator would give.
import * as isa from '../../machines/reduceron/isa/index.ts';
import { type Halt, HALTS, REGISTER_COUNT, REGISTERS, type Step } from './registers.ts';
import * as failures from '../../machines/reduceron/simulator/ifl2007/failures.ts';
import type { Ending, Failure, Metrics, Outcome } from '../../machines/outcome.ts';
import type { Plan } from './host.ts';
import { decodeWords } from './words.ts';

export type Registers = Readonly<Record<keyof typeof REGISTERS, number>>;

const { CODE_SHIFT, VALUE_SHIFT } = isa;
const PRIMITIVE_ARITY = 2;

/** `words` are the registers from address 0. Throws if no halted core could hold them. */
export function outcomeOf(plan: Plan, words: readonly number[], seconds: number): Outcome {
  if (words.length !== REGISTER_COUNT) throw new Error(`the core has ${REGISTER_COUNT} registers, not ${words.length}`);
  const registers = decodeWords(REGISTERS, words);
  return { ...endingOf(plan, registers), metrics: metricsOf(plan, registers, seconds) };
}

function metricsOf({ image }: Plan, registers: Registers, seconds: number): Metrics {
  return { ...countsOf(registers), codeWords: image.code.length, seconds: { run: seconds } };
}

type Counters = Pick<Registers, `${Step}${'Cycles' | 'Count'}` | 'allocated' | 'peakLive'>;

/** From the counters that the cores of both profiles have. */
export function countsOf(registers: Counters): Pick<Metrics, 'cycles' | 'transitions' | 'heap'> {
  const byRule = (field: 'Cycles' | 'Count'): Record<isa.Rule, number> =>
    Object.fromEntries(isa.RULES.map((rule) => [rule, registers[`${rule}${field}`]])) as Record<isa.Rule, number>;
  const cycles = byRule('Cycles');
  const reduce = Object.values(cycles).reduce((sum, each) => sum + each);
  const { collectCycles: gc, collectCount: collections, allocated, peakLive } = registers;
  return {
    cycles: { reduce, gc, total: reduce + gc, ...cycles },
    transitions: byRule('Count'),
    heap: { allocated, peakLive, collections },
  };
}

const intOf = (node: number): number => isa.signExtend(node) >> VALUE_SHIFT;

function endingOf(plan: Plan, registers: Registers): Ending {
  const halt = HALTS[registers.halt] ?? 'none';
  if (halt === 'none') throw new Error(`the core has not halted: its halt code is ${registers.halt}`);
  if (halt === 'result') return { status: 'result', value: intOf(registers.top) };
  return { status: 'failure', failure: failureOf(halt, plan, registers) };
}

function failureOf(halt: Exclude<Halt, 'none' | 'result'>, plan: Plan, registers: Registers): Failure {
  const { image, sizes } = plan;
  const { top, second, third, sp, hp } = registers;
  const code = top >> CODE_SHIFT;
  switch (halt) {
    case 'stackFull':
      return failures.stackFull(sizes);
    case 'heapFull':
      return failures.heapFull(hp, isa.decodeStart(image.code[code]!).size, sizes);
    case 'scratchFull':
      return failures.scratchFull(undefined, sizes);
    case 'overflow':
      return failures.overflow(code, intOf(second), intOf(third));
    case 'matchFailure':
    case 'error':
      return failures.trapped({ kind: halt, message: code % isa.MAX_TRAP_MESSAGES }, image.messages);
    case 'tooFewArguments': {
      const arity = top & isa.PRIM_BIT ? PRIMITIVE_ARITY : isa.decodeStart(image.code[code]!).arity;
      return failures.tooFewArguments(isa.showNode(isa.decodeNode(top), isa.functionNames(image)), arity, sp);
    }
    case 'notInteger':
      return failures.notInteger(code);
    case 'appliedInteger':
      return failures.appliedInteger(intOf(top), intOf(second));
    case 'loop':
      return failures.loop;
    case 'cycleLimit':
      return failures.tooLong(plan.maxCycles!);
  }
}
