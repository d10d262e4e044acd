// Every frequency and timing reduces to weights on moments within a policy year.
// Each function here covers the year from the fraction `from`, and discounts to `from` by the yearly factor `v`.

export interface Payments {
  /** Fractions of the policy year. */
  readonly times: readonly number[];
  /** The discounted amount at each of them. */
  readonly weights: readonly number[];
  /** Kept by `momentsOf`. */
  moments: Moments | undefined;
}

/** `M(j) = Σ weight·time^j`, up to the degree that four lives need. */
export type Moments = Readonly<Record<`m${0 | 1 | 2 | 3 | 4}`, number>>;

export function momentsOf(payments: Payments): Moments {
  if (payments.moments) return payments.moments;
  const { times, weights } = payments;
  const moments = { m0: 0, m1: 0, m2: 0, m3: 0, m4: 0 };
  for (let k = 0; k < times.length; k++) {
    const s = times[k];
    moments.m0 += weights[k];
    moments.m1 += weights[k] * s;
    moments.m2 += weights[k] * s * s;
    moments.m3 += weights[k] * s * s * s;
    moments.m4 += weights[k] * s * s * s * s;
  }
  payments.moments = moments;
  return moments;
}

/** `v^years`, for at most a year, where this is as exact as `**` and takes half the time. */
export function discountOver(v: number, years: number): number {
  return Math.exp(years * Math.log(v));
}

/** Premiums of 1 a year, in advance. One that is due at `from` is included. */
export function installments(perYear: number, v: number, from: number): Payments {
  const first = Math.max(0, Math.ceil(from * perYear - 1e-12));
  const step = discountOver(v, 1 / perYear);
  const times = new Array<number>(perYear - first);
  const weights = new Array<number>(perYear - first);
  let weight = (from === 0 ? 1 : discountOver(v, first / perYear - from)) / perYear;
  for (let payment = first; payment < perYear; payment++) {
    times[payment - first] = payment / perYear;
    weights[payment - first] = weight;
    weight *= step;
  }
  return { times, weights, moments: undefined };
}

/** At each month's end, the interest that the coming month earns on 1: what is gained by having been paid by then. */
export function monthlyInterest(v: number, from: number): Payments {
  const { times, weights } = installments(12, v, from);
  const nominalDiscount = -12 * Math.expm1(Math.log(v) / 12);
  return { times, weights: weights.map((weight) => weight * nominalDiscount), moments: undefined };
}

/** The positive half of the 10-point Gauss–Legendre rule on [−1, 1]: node and weight. */
const GAUSS_LEGENDRE = [
  [0.14887433898163122, 0.29552422471475287],
  [0.4333953941292472, 0.26926671930999635],
  [0.6794095682990244, 0.21908636251598204],
  [0.8650633666889845, 0.1494513491505806],
  [0.9739065285171717, 0.06667134430868814],
] as const;

/**
 * A continuous flow of `rate` a year. Under a high force of mortality survival collapses just after `from`,
 * so the panels start at `1 / steepness` wide and double.
 */
export function continuousFlow(rate: number, v: number, from: number, steepness: number): Payments {
  const times: number[] = [];
  const weights: number[] = [];
  for (let start = 0, end = 1 / Math.max(1, steepness); start < 1 - from; start = end, end *= 2) {
    const half = (Math.min(end, 1 - from) - start) / 2;
    for (const [node, weight] of GAUSS_LEGENDRE) {
      for (const elapsed of [start + half * (1 - node), start + half * (1 + node)]) {
        times.push(from + elapsed);
        weights.push(rate * weight * half * discountOver(v, elapsed));
      }
    }
  }
  return { times, weights, moments: undefined };
}
