// Sums of cash flows that no order of adding can change, at a fraction of an exact sum's cost. Each amount is cut into
// three parts, each on a grid so coarse that its sum never rounds. What is below 2^-37, about 7e-12, is dropped.

/** Adding one of these and taking it away again rounds to a multiple of 2^20, 2^-8 or 2^-36. */
const [COARSE, MIDDLE, FINE] = [20, -8, -36].map((power) => 1.5 * 2 ** (52 + power));
const PARTS = 3;

/** Exact for up to 2^25 amounts in each place, whose sum is below 2^72. */
export class CashFlowSums {
  private parts = new Float64Array(0);

  /** Adds `count` times each of `amounts` to the sum in its place. */
  add(amounts: readonly number[], count: number): void {
    if (this.parts.length < PARTS * amounts.length) {
      const longer = new Float64Array(PARTS * amounts.length);
      longer.set(this.parts);
      this.parts = longer;
    }
    const { parts } = this;
    for (let place = 0; place < amounts.length; place++) {
      const amount = count * amounts[place];
      const coarse = amount + COARSE - COARSE;
      const middle = amount - coarse + MIDDLE - MIDDLE;
      parts[PARTS * place] += coarse;
      parts[PARTS * place + 1] += middle;
      parts[PARTS * place + 2] += amount - coarse - middle + FINE - FINE;
    }
  }

  /** For each place, a few numbers whose exact sum is its sum. */
  get partials(): number[][] {
    return Array.from({ length: this.parts.length / PARTS }, (_, place) => [
      ...this.parts.subarray(PARTS * place, PARTS * (place + 1)),
    ]);
  }
}
