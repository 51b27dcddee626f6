/** A dispatch, or one call of a behavior's `next`. Its outcome decides what it deferred. */
export class Attempt {
  /** `undefined` while it is under way. */
  succeeded: boolean | undefined;

  constructor(readonly outer: Attempt | undefined) {}

  /** False if this or an attempt around it failed, true if all succeeded, else `undefined`. */
  verdict(): boolean | undefined {
    let verdict: boolean | undefined = true;
    for (let attempt: Attempt | undefined = this; attempt; attempt = attempt.outer) {
      if (attempt.succeeded === false) return false;
      verdict &&= attempt.succeeded;
    }
    return verdict;
  }

  isWithin(other: Attempt): boolean {
    return this === other || this.outer?.isWithin(other) === true;
  }
}
