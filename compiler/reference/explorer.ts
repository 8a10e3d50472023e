// Exception-finding mode (§4.3). When a value is exceptional, what would have been evaluated after it is evaluated all
// the same, only for the exceptions that it adds. That need not end, and then the value is ⊥.
import type { Thunk } from './values.ts';

/** An exploration nested deeper than this, or one exception that needs more steps, is taken never to end. */
export const EXPLORATION_LIMITS = { depth: 256, steps: 1_000_000 } as const;

/** Once the set is ⊥, exploring can only name a few more of its members. */
const STEPS_AFTER_BOTTOM = 20_000;

export class Explorer {
  /** Numbers the outermost exploration that is under way; 0 when there is none. */
  era = 0;
  private eras = 0;
  private depth = 0;
  private stepsLeft: number = EXPLORATION_LIMITS.steps;
  /** What the thunks that it entered held before. Effects are withheld, so their values cannot be kept. */
  private readonly trail = new Map<Thunk, Thunk['content']>();

  get exhausted(): boolean {
    return this.stepsLeft <= 0 || this.depth > EXPLORATION_LIMITS.depth;
  }

  begin(): void {
    if (this.depth++ === 0) this.era = ++this.eras;
  }

  step(): void {
    this.stepsLeft--;
  }

  remember(thunk: Thunk): void {
    if (this.era > 0) this.trail.set(thunk, thunk.content);
  }

  end(bottom: boolean): void {
    if (bottom) this.stepsLeft = Math.min(this.stepsLeft, STEPS_AFTER_BOTTOM);
    if (--this.depth > 0) return;
    for (const [thunk, content] of this.trail) thunk.content = content;
    this.trail.clear();
    this.era = 0;
  }

  /** The exception has been caught, and the next has its own allowance. */
  renew(): void {
    this.stepsLeft = EXPLORATION_LIMITS.steps;
  }
}
