// How the evaluation of a term ends: whether it may go round a loop of tail calls first, and what kind of value it gives.
import { boolType } from '../../../../compiler/core/builtin.ts';
import type { ConstructorInfo } from '../../../../compiler/core/constructors.ts';
import { stronglyConnected } from '../../../../compiler/core/graph.ts';
import { isNumber } from '../../../../compiler/core/shapes.ts';
import type { DataType, Expr } from '../../../../compiler/core/syntax.ts';
import { argsOf, fails, headOf, resultsOf } from '../../../../compiler/optimise/terms.ts';
import { failureOf } from '../../../../compiler/transform/trap-failures.ts';
import { type Demands, givesBool, isArithmetic, type Summary } from '../../../../compiler/optimise/demands.ts';

export type Shape = DataType | 'number' | 'unknown';

export interface Ending {
  readonly loops: boolean;
  /** It may end by entering a thunk or an unknown function. */
  readonly handsOver: boolean;
  /** Absent if it never gives a value. */
  readonly shape?: Shape;
}

export function givesNoValue(result: Expr): boolean {
  return fails(result) || (result.kind === 'prim' && failureOf(result.name) !== undefined);
}

/** `evaluateEarly` passes such a number itself, which is a copy already. */
export function goesByValue({ recursive, strict, numbers, params }: Summary, index: number): boolean {
  return recursive && strict[index] === true && numbers.has(params[index]!);
}

export class Endings {
  private readonly functions = new Map<Summary, Ending>();

  constructor(
    private readonly demands: Demands,
    private readonly constructors: ReadonlyMap<string, ConstructorInfo>,
  ) {
    const tailCalls = (fn: Summary): Summary[] => resultsOf(fn.body).flatMap((result) => this.called(result) ?? []);
    for (const group of stronglyConnected([...demands.functions.values()], tailCalls)) {
      const isLoop = group.length > 1 || tailCalls(group[0]!).includes(group[0]!);
      const ending = this.either(group.map((fn) => this.of(fn.body, fn)));
      for (const fn of group) this.functions.set(fn, { ...ending, loops: ending.loops || isLoop });
    }
  }

  of(expr: Expr, within: Summary): Ending {
    return this.either(
      resultsOf(expr).map((result) => {
        const callee = this.called(result);
        // A function of the loop in hand has no ending yet, and adds none.
        if (callee) return this.functions.get(callee) ?? { loops: false, handsOver: false };
        const shape = this.shapeOf(result, within);
        const handsOver =
          result.kind === 'var' ? !goesByValue(within, within.params.indexOf(result.name)) : shape === 'unknown';
        return { loops: false, handsOver, shape };
      }),
    );
  }

  /** The name of the function that `result` calls, if that may loop. */
  loopCalledBy(result: Expr): string | undefined {
    const [head, callee] = [headOf(result), this.called(result)];
    return head.kind === 'global' && callee && this.functions.get(callee)!.loops ? head.name : undefined;
  }

  /** A constant is not called: its value is shared, and has a thunk of its own. */
  private called(expr: Expr): Summary | undefined {
    const callee = this.demands.callee(expr);
    return callee?.params.length === argsOf(expr).length ? callee : undefined;
  }

  private shapeOf(result: Expr, { numbers }: Summary): Shape | undefined {
    if (givesNoValue(result)) return undefined;
    if (isNumber(result) || (result.kind === 'var' && numbers.has(result.name))) return 'number';
    if (isArithmetic(result)) return givesBool(result.fn.name) ? boolType : 'number';
    const head = headOf(result);
    const constructor = head.kind === 'con' ? this.constructors.get(head.name) : undefined;
    return constructor?.arity === argsOf(result).length ? constructor.type : 'unknown';
  }

  /**
   * Where types are fixed, one number shows that all are numbers. One constructor shows nothing, as it may lie behind a
   * `cast` that fails.
   */
  private either(endings: readonly Ending[]): Ending {
    const shapes = new Set(endings.flatMap(({ shape }) => shape ?? []));
    const isNumeric = this.demands.hasFixedTypes && shapes.has('number');
    const shape = isNumeric ? 'number' : shapes.size > 1 ? 'unknown' : [...shapes][0];
    return { loops: endings.some((one) => one.loops), handsOver: endings.some((one) => one.handsOver), shape };
  }
}
