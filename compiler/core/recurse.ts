/** One call of a recursive function: `yield argument` makes the recursive call and gives its result. */
export type Recursion<Argument, Result> = Generator<Argument, Result, Result>;

/** Runs a recursive function with its calls on the heap, since Core can nest deeper than JavaScript's stack. */
export function recurse<Argument, Result>(
  argument: Argument,
  call: (argument: Argument) => Recursion<Argument, Result>,
): Result {
  const waiting: Recursion<Argument, Result>[] = [];
  let current = call(argument);
  let step = current.next();
  for (;;) {
    if (step.done) {
      const caller = waiting.pop();
      if (caller === undefined) return step.value;
      current = caller;
      step = current.next(step.value);
    } else {
      waiting.push(current);
      current = call(step.value);
      step = current.next();
    }
  }
}
