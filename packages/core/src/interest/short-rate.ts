// The Vasicek and Cox–Ingersoll–Ross (CIR) models of a short rate that is drawn back toward its mean.

export const SHORT_RATE_MODELS = ['VASICEK', 'CIR'] as const;
export type ShortRateModel = (typeof SHORT_RATE_MODELS)[number];

export const DISCOUNTINGS = ['BOND_PRICES', 'EXPECTED_RATES'] as const;
export type Discounting = (typeof DISCOUNTINGS)[number];

export interface ShortRate {
  /** `r`, the rate now. */
  readonly initial: number;
  /** `b`, the rate toward which it is drawn. */
  readonly mean: number;
  /** `a`, how strongly, in a year. */
  readonly speed: number;
  /** `σ`, for a year. */
  readonly volatility: number;
  /** Default: BOND_PRICES. */
  readonly discounting?: Discounting | null;
}

/** `B(t) = (1 − e^(−at))/a`. */
export function decayedYears(a: number, t: number): number {
  return -Math.expm1(-a * t) / a;
}

/** The integral of `B²` from 0 to `t`. Its closed form cancels as `a·t` nears 0, so there it is a series. */
function integralOfSquare(a: number, t: number): number {
  if (a * t > 0.5) {
    const B = decayedYears(a, t);
    return (t - B - (a * B * B) / 2) / (a * a);
  }
  let sum = 0;
  for (let k = 2, factor = 1 / 6; k < 22; k++) {
    sum += (2 ** k - 2) * factor;
    factor *= (-a * t) / (k + 2);
  }
  return t ** 3 * sum;
}

/** The log of the price now of 1 at `t`. */
export function vasicekLogPrice({ initial: r, mean: b, speed: a, volatility }: ShortRate, t: number): number {
  const B = decayedYears(a, t);
  return b * (B - t) - B * r + (volatility ** 2 / 2) * integralOfSquare(a, t);
}

/** The same under CIR. The textbooks' form is equal, but overflows at a high speed and cancels at a low volatility. */
export function cirLogPrice({ initial: r, mean: b, speed: a, volatility }: ShortRate, t: number): number {
  const g = Math.hypot(a, Math.SQRT2 * volatility);
  const h = (2 * volatility ** 2) / (g + a);
  const half = decayedYears(g, t) / 2;
  const z = h * half;
  // ln(1 − z)/h, which tends to −half as the volatility does to 0.
  const logTerm = z === 0 ? -half : half * (Math.log1p(-z) / z);
  return -4 * b * (a / (g + a)) * (t / 2 + logTerm) - (2 * half * r) / (1 - z);
}

/** The short rate that is expected at `t`, under either model. */
export function expectedRate({ initial, mean, speed }: ShortRate, t: number): number {
  return mean + (initial - mean) * Math.exp(-speed * t);
}
