// Where values can go, and the Haskell type that each such place can safely be given.

/** A Haskell type. `ANY` is the uniform representation, which holds every value. */
export type Representation = string;
export const ANY = 'V';

/** A variable, a field, or a function's result. */
export class Place {
  /** What all the values that come here were made as, and what they are all used as; `ANY` if there is no one answer. */
  private made?: Representation;
  private used?: Representation;
  private readonly inflows: Place[] = [];
  private readonly outflows: Place[] = [];

  /** A place whose type is `fixed` makes and uses values, and passes none on. */
  constructor(readonly fixed?: Representation) {
    this.made = this.used = fixed;
  }

  /**
   * Either fact is enough. If a place is only ever used as an Int, whatever else might reach it is never looked at, so
   * GHC does no harm by unboxing it.
   */
  get representation(): Representation {
    return [this.made, this.used].find((one) => one !== undefined && one !== ANY) ?? ANY;
  }

  flowsTo(target: Place): void {
    if (this.fixed === undefined && target.fixed === undefined) {
      this.outflows.push(target);
      target.inflows.push(this);
    }
    Place.spread('made', 'outflows', target, this.made);
    Place.spread('used', 'inflows', this, target.used);
  }

  /** A place changes at most twice, so all the spreading takes linear time. */
  private static spread(fact: 'made' | 'used', along: 'inflows' | 'outflows', from: Place, as?: Representation): void {
    const pending = as === undefined ? [] : [{ place: from, as }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { place } = next;
      const joined = place[fact] === undefined || place[fact] === next.as ? next.as : ANY;
      if (place.fixed !== undefined || joined === place[fact]) continue;
      place[fact] = joined;
      for (const neighbour of place[along]) pending.push({ place: neighbour, as: joined });
    }
  }
}
