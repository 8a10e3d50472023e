// The registers of a halted `large` core, as the outcome that the simulator would give.
import { indexOutside } from '../../../machines/primitives.ts';
import { Interruption } from '../../../machines/host/interruption.ts';
import type { Ending, Failure, Metrics, Outcome } from '../../../machines/outcome.ts';
import { tooLong, trapped } from '../../../machines/reduceron/simulator/ifl2007/failures.ts';
import * as failures from '../../../machines/reduceron/simulator/large/failures.ts';
import { fitsBoard, roomIn } from '../../../machines/reduceron/simulator/large/footprint.ts';
import { textAt } from '../../../machines/reduceron/simulator/large/load.ts';
import { DoesNotFit } from '../host.ts';
import { countsOf } from '../outcome.ts';
import { addressesOf } from '../registers.ts';
import { decodeWords } from '../words.ts';
import { primitiveOfNode } from './encoding.ts';
import { numberOf } from './host-port.ts';
import type { LargePlan } from './plan.ts';
import { DATA_BITS, LARGE_REGISTER_COUNT, LARGE_REGISTERS, type Stop, STOPS } from './registers.ts';

type Registers = Readonly<Record<keyof typeof LARGE_REGISTERS, number>>;

const ADDRESS = addressesOf(LARGE_REGISTERS);

/**
 * Flushes and closes the run's files too. `words` are the registers from address 0. Throws `DoesNotFit` if the run
 * outgrew one of the hardware's memories.
 */
export function largeOutcomeOf(plan: LargePlan, words: readonly number[], seconds: number): Outcome {
  if (words.length !== LARGE_REGISTER_COUNT) {
    throw new Error(`the core has ${LARGE_REGISTER_COUNT} registers, not ${words.length}`);
  }
  const signed = (at: number): number => Number(numberOf(words[at]!, words[at + 1]!));
  const registers = { ...decodeWords(LARGE_REGISTERS, words, DATA_BITS), a: signed(ADDRESS.a), b: signed(ADDRESS.b) };
  const failure = closeFiles(plan) ?? plan.hostFailure;
  const ending: Ending = failure ? { status: 'failure', failure } : endingOf(plan, registers);
  return { ...ending, metrics: metricsOf(plan, registers, seconds) };
}

/** Gives the last failure, if there is one. */
function closeFiles(plan: LargePlan): Failure | undefined {
  try {
    plan.system.finish();
    return undefined;
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    return closeFiles(plan) ?? error.reason;
  }
}

function metricsOf({ program, code }: LargePlan, registers: Registers, seconds: number): Metrics {
  const counts = countsOf(registers);
  const cycles = { ...counts.cycles, host: registers.hostCycles };
  const { heapEnd, stackSize, peakLive } = registers;
  const used = { code: code.words.length, heap: heapEnd - program.literalsEnd, stack: stackSize, scratch: peakLive };
  return {
    ...counts,
    cycles,
    codeWords: program.codeWords,
    fitsBoard: fitsBoard(program, used),
    seconds: { run: seconds },
  };
}

function endingOf(plan: LargePlan, registers: Registers): Ending {
  const stop = STOPS[registers.halt] ?? 'none';
  if (stop === 'none' || stop === 'hostFailed') {
    throw new Error(`the core has no reason to have halted: its halt code is ${registers.halt}`);
  }
  if (stop === 'exit') return { status: 'exit', code: registers.a };
  return { status: 'failure', failure: failureOf(stop, plan, registers) };
}

/** The host does not see the heap, so it cannot show the nodes of an ill-formed program as the simulator does. */
function failureOf(
  stop: Exclude<Stop, 'none' | 'hostFailed' | 'exit'>,
  plan: LargePlan,
  registers: Registers,
): Failure {
  const { program, options, hardware } = plan;
  const { top, under, a, b, length } = registers;
  const primitive = primitiveOfNode(top);
  switch (stop) {
    case 'exception':
      return failures.uncaughtException;
    case 'nonTermination':
      return failures.uncaughtFault('NonTermination', options);
    case 'stackOverflow':
      return failures.uncaughtFault('StackOverflow', options);
    case 'heapOverflow':
      return failures.uncaughtFault('HeapOverflow', options);
    case 'trap': {
      const kind = primitive!.name as 'error' | 'matchFailure';
      return trapped({ kind, message: 0 }, [a === 0 ? '' : textAt(program.staticWords, a)]);
    }
    case 'outOfRange':
      return failures.outOfRange(indexOutside(b, a, length)!, length).reason;
    case 'wrongOperand':
      return failures.illFormed(
        primitive ? `${primitive.name} has an argument that it cannot take` : 'its entry does not reduce to an integer',
      ).reason;
    case 'tooFewArguments':
      return failures.tooFewArguments(primitive!, under).reason;
    case 'appliedValue':
      return failures.illFormed('a number or an array is applied to another').reason;
    case 'appliedTable':
      return failures.appliedTable().reason;
    case 'cycleLimit':
      return tooLong(options.maxCycles!);
    case 'heapOutgrown':
      throw outgrown('heap', roomIn(hardware, program).heap);
    case 'stackOutgrown':
      throw outgrown('stack', roomIn(hardware, program).stack);
    case 'scratchOutgrown':
      throw new DoesNotFit(`more is live than the ${hardware.scratch} words of this hardware's scratch memory`);
  }
}

function outgrown(memory: 'heap' | 'stack', words: number): DoesNotFit {
  return new DoesNotFit(
    `the ${memory} grew past the ${words} words that this hardware has for it; give a --${memory} within that, or use the simulator`,
  );
}
