/**
 * A sum with no rounding until it is read, so the order of its terms cannot change it.
 * It is held as partial sums that do not overlap (Shewchuk's expansion).
 */
export class ExactSum {
  /** The first `count` are in use; shortening the list would cost more than the addition. */
  private readonly parts: number[] = [];
  private count = 0;

  add(value: number): void {
    const { parts } = this;
    let kept = 0;
    let carried = value;
    for (let k = 0; k < this.count; k++) {
      const sum = carried + parts[k];
      const lost = Math.abs(carried) < Math.abs(parts[k]) ? carried - (sum - parts[k]) : parts[k] - (sum - carried);
      if (lost !== 0) parts[kept++] = lost;
      carried = sum;
    }
    parts[kept] = carried;
    this.count = kept + 1;
  }

  /** A few numbers whose exact sum is this one. Add them to another sum to merge the two. */
  get partials(): number[] {
    return this.parts.slice(0, this.count);
  }

  /** The nearest double to the exact sum. */
  get value(): number {
    const { parts } = this;
    let total = 0;
    for (let k = this.count - 1; k >= 0; k--) {
      const sum = total + parts[k];
      const lost = parts[k] - (sum - total);
      total = sum;
      if (lost === 0) continue;
      // If that was a tie, the smaller parts say which way it should have gone.
      const leansOver = k > 0 && Math.sign(parts[k - 1]) === Math.sign(lost);
      return leansOver && total + 2 * lost - total === 2 * lost ? total + 2 * lost : total;
    }
    return total;
  }
}
