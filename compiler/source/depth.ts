import { CompileError, type Position, type Report } from './diagnostic.ts';

function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}

/**
 * Does `work` on the declaration at `at`. The parser limits nesting, but a flat chain of operators or statements is a
 * deep tree to later phases; one that exhausts the stack is reported, and gives nothing.
 */
export function withinStack<Result>(at: Position, report: Report, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    report(at, 'this declaration is too deeply nested to compile; split it into smaller ones');
    return undefined;
  }
}

/** The same for the passes over a whole program, which no longer know where its parts came from. */
export function refusingDepth<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    const message = 'a declaration of this program is too deeply nested to compile; split it into smaller ones';
    throw new CompileError([{ file, at: { line: 1, column: 1 }, message }]);
  }
}
