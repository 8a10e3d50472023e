/** What became of one test of a claim. */
import type { ClaimFigure, Outcome } from '../document.ts';

export interface TestResult {
  /** Whether a claim that holds matches a figure or only a direction is decided for the claim as a whole. */
  readonly outcome: Exclude<Outcome, 'reproduced in direction only'>;
  readonly ours: string;
  readonly required: string;
  readonly reason?: string;
  /** `ours` as a sentence, if every figure is there. */
  readonly finding?: string;
  readonly figures?: readonly ClaimFigure[];
}
