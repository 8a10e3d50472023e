// The primitives that leave the order of evaluation alone. Their operands have been evaluated and are not exceptional.
import { overflows, type Target } from '../core/target.ts';
import { arithmetic, takesDouble, type ArithmeticName } from '../primitives/arithmetic.ts';
import { faults, MAX_ARRAY_LENGTH, primitiveNamed } from '../primitives/primitives.ts';
import { bufferings, END_OF_FILE, openModes, type System } from '../primitives/system.ts';
import { CONS, FALSE, NIL, RESULT, TRUE, tupleName } from '../core/builtin.ts';
import { NO_EXCEPTIONS } from './exceptions.ts';
import { arrayOf, intOf, item } from './operands.ts';
import { applyToPacked } from './packed.ts';
import { bad, number, Stuck, thunk, type Ref, type Value } from './values.ts';

export interface Context {
  readonly target: Target;
  readonly system: System | undefined;
  /** Which exploration is under way, or 0. An exploration must not change anything that the program could see. */
  readonly era: number;
  construct(name: string, fields?: readonly Ref[]): Value;
}

export function applyPrimitive(name: string, args: readonly Ref[], context: Context): Ref {
  const { kind } = primitiveNamed(name)!;
  if (kind === 'arithmetic') return calculate(name as ArithmeticName, args, context);
  if (kind !== 'effect') return applyToPacked(name, args, context) ?? applyPure(name, args, context);
  const value =
    applyToArray(name, args, context) ??
    applyToPacked(name, args, context) ??
    (context.era > 0 ? NO_EXCEPTIONS : inputOutput(name, args, context));
  return value.kind === 'bad' && name !== 'readArray' ? value : context.construct(RESULT, [args.at(-1)!, value]);
}

function calculate(name: ArithmeticName, args: readonly Ref[], context: Context): Value {
  const [a, b = a!] = args.map((arg) => {
    if (arg.kind === 'number' && (typeof arg.value === 'number') === takesDouble(name)) return arg.value;
    throw new Stuck(`an operand of ${name} is not of its type`);
  });
  const result = arithmetic[name](a!, b);
  if (typeof result === 'boolean') return context.construct(result ? TRUE : FALSE);
  return overflows(context.target, result) ? bad({ kind: 'overflow', text: '' }) : number(result);
}

function applyPure(name: string, [a, b]: readonly Ref[], context: Context): Ref {
  switch (name) {
    case 'raise':
      return bad({ kind: 'raised', value: a! });
    case 'raiseFault':
      return bad({ kind: 'fault', fault: item(faults, a) });
    case 'error':
    case 'matchFailure':
      return stop(name, '');
    case 'indexArray':
      return item(arrayOf(a).elements, b);
    case 'arrayLength':
      return integer(arrayOf(a).elements.length);
    case 'sameArray':
      return context.construct(a === b ? TRUE : FALSE);
    default:
      throw new Stuck(`${name} is not a primitive that Core can name`);
  }
}

function applyToArray(name: string, [a, b, c]: readonly Ref[], context: Context): Ref | undefined {
  const { era } = context;
  switch (name) {
    case 'newArray': {
      const length = intOf(a);
      if (length < 0) throw new Stuck(`an array cannot have ${length} elements`);
      if (length > MAX_ARRAY_LENGTH) return bad({ kind: 'fault', fault: 'HeapOverflow' });
      return { kind: 'array', elements: new Array<Ref>(length).fill(b!), era };
    }
    case 'copyArray':
      return { kind: 'array', elements: [...arrayOf(a).elements], era };
    case 'readArray':
      return item(arrayOf(a).elements, b);
    case 'writeArray': {
      const array = arrayOf(a);
      if (era > 0 && array.era !== era) return NO_EXCEPTIONS;
      item(array.elements, b);
      array.elements[intOf(b)] = c!;
      return context.construct(tupleName(0));
    }
    default:
      return undefined;
  }
}

function inputOutput(name: string, [a, b]: readonly Ref[], context: Context): Ref {
  const { system } = context;
  if (!system) throw new Stuck(`${name} needs input and output, and none was given`);
  switch (name) {
    case 'getChar':
    case 'peekChar':
      return integer(system[name](intOf(a)));
    case 'getContents':
      return contents(intOf(a), system, context);
    case 'openFile':
      return integer(system.openFile(item(openModes, a)));
    case 'programName':
      return textOf(system.programName, context);
    case 'argumentCount':
      return integer(system.args.length);
    case 'argument':
      return textOf(item(system.args, a), context);
    case 'environmentCount':
      return integer(system.environment.length);
    case 'environment':
      return textOf(item(system.environment, a), context);
    case 'putChar':
    case 'textChar':
      system[name](intOf(a), intOf(b));
      break;
    case 'dropText':
      system.dropText();
      break;
    case 'setBuffering':
      system.setBuffering(intOf(a), item(bufferings, b));
      break;
    case 'setBinary':
      system.setBinary(intOf(a), intOf(b) !== 0);
      break;
    case 'flush':
    case 'keepText':
    case 'pathChar':
    case 'closeFile':
      system[name](intOf(a));
      break;
    default:
      throw new Stuck(`the reference evaluator lacks the primitive ${name}`);
  }
  return context.construct(tupleName(0));
}

export function stop(primitive: 'error' | 'matchFailure', text: string): Value {
  return bad({ kind: primitive === 'error' ? 'error' : 'match-failure', text });
}

/** The characters from `start` on, made as they are demanded. */
export function unpack(codes: readonly number[], start: number, context: Context): Ref {
  if (start === codes.length) return context.construct(NIL);
  const tail = thunk({ kind: 'list', next: () => unpack(codes, start + 1, context) });
  return context.construct(CONS, [integer(codes[start]!), tail]);
}

function textOf(text: string, context: Context): Ref {
  const codes = Array.from(text, (char) => char.codePointAt(0)!);
  return unpack(codes, 0, context);
}

function contents(handle: number, system: System, context: Context): Ref {
  return thunk({
    kind: 'list',
    next() {
      const char = system.getChar(handle);
      if (char === END_OF_FILE) return context.construct(NIL);
      return context.construct(CONS, [integer(char), contents(handle, system, context)]);
    },
  });
}

function integer(value: number): Value {
  return number(BigInt(value));
}
