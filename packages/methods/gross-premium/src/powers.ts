// A portfolio asks for the same few powers millions of times. Each is worked out once.

/** Enough for each rate of several products. */
const MOST_KEPT = 256;

function kept<Value>(known: Map<number, Value>, key: number, make: (key: number) => Value): Value {
  let value = known.get(key);
  if (value === undefined) {
    if (known.size === MOST_KEPT) known.clear();
    value = make(key);
    known.set(key, value);
  }
  return value;
}

const MONTHS = 132 * 12 + 1;
const indexes = new Map<number, Float64Array>();
const indexByMonth = (inflation: number): Float64Array =>
  Float64Array.from({ length: MONTHS }, (_, month) => (1 + inflation) ** (month / 12));

/** `(1 + inflation)^(duration − asAt)`, at whole months. */
export function priceIndex(inflation: number, asAt: number): (duration: number) => number {
  const byMonth = kept(indexes, inflation, indexByMonth);
  const atValuation = inflation === 0 ? 1 : (1 + inflation) ** -asAt;
  return (duration) => byMonth[(12 * duration + 0.5) | 0] * atValuation;
}

const lapses = new Map<number, Float64Array>();
const lapsesByPeriods = (yearly: number): Float64Array =>
  Float64Array.from({ length: 13 }, (_, f) => (f === 1 ? yearly : 0 - Math.expm1(Math.log1p(-yearly) / f)));

/** From a yearly rate `w` to that of one period in `f`: `1 − (1 − w)^(1/f)`. */
export function periodLapse(f: number): (yearly: number) => number {
  let [lastYearly, last] = [0, 0];
  return (yearly) => {
    if (yearly !== lastYearly) {
      lastYearly = yearly;
      last = kept(lapses, yearly, lapsesByPeriods)[f];
    }
    return last;
  };
}
