// A second calculator for the tests: it sums each payment from the definitions, with no recursion,
// and integrates by another rule than core's. It shares only the lives' yearly rates with core.

const PER_YEAR = { ANNUAL: 1, SEMIANNUAL: 2, QUARTERLY: 4, MONTHLY: 12 };

/** Tanh-sinh quadrature, which crowds its points toward the ends, where survival can be steep. */
function integral(f, from, to) {
  const h = 1 / 24;
  let sum = 0;
  for (let k = -90; k <= 90; k++) {
    const x = 1 / (1 + Math.exp(-Math.PI * Math.sinh(k * h)));
    sum += f(from + (to - from) * x) * x * (1 - x) * Math.PI * Math.cosh(k * h);
  }
  return sum * h * (to - from);
}

/** Values at `start + fraction`. With `alive`, it is known who lives then; without, only that the status holds. */
export function directSum({ terms, lives, term: n, premiumTerm: m }, start, fraction = 0, alive = undefined) {
  const { basis, plan, sumInsured, deferment, premiumFrequency, benefitTiming } = terms;
  const rate = (year) => basis.interestByYear[year] ?? basis.interest;
  const cumulative = (factor) => {
    const products = [1];
    for (let year = 0; year < 140; year++) products.push(products[year] * factor(year));
    return products;
  };
  const accumulated = cumulative((year) => 1 + rate(year));
  const discount = (year, s) =>
    (accumulated[start] * (1 + rate(start)) ** fraction) / (accumulated[year] * (1 + rate(year)) ** s);

  const survivors = lives.map(({ qx }) => cumulative((year) => 1 - (qx[year] ?? 1)));
  function lifeAlive(life, year, s) {
    const q = lives[life].qx[year] ?? 1;
    const within =
      q === 1 || basis.fractionalAge === 'UDD'
        ? 1 - s * q
        : basis.fractionalAge === 'BALDUCCI'
          ? (1 - q) / (1 - q + s * q)
          : (1 - q) ** s;
    return survivors[life][year] * within;
  }
  const chance = (life, year, s) => {
    if (!alive) return lifeAlive(life, year, s);
    return alive[life] ? lifeAlive(life, year, s) / lifeAlive(life, start, fraction) : 0;
  };
  function status(year, s) {
    const chances = lives.map((_, life) => chance(life, year, s));
    return terms.status === 'JOINT'
      ? chances.reduce((all, p) => all * p)
      : chances.reduce((any, p) => any + p - any * p);
  }
  const inForce = status(start, fraction);
  const holds = (year, s) => (inForce > 0 ? status(year, s) / inForce : 0);
  const value = (year, s) => discount(year, s) * holds(year, s);

  let [pvBenefits, annuity] = [0, 0];
  for (let year = start; year < n; year++) {
    const from = year === start ? fraction : 0;
    const insures = plan !== 'PURE_ENDOWMENT' && plan !== 'LIFE_ANNUITY';
    const amount =
      year < deferment ? 0 : (terms.deathBenefits?.[year] ?? terms.deathBenefits?.at(-1) ?? (insures ? sumInsured : 0));
    let death = discount(year, 1) * (holds(year, from) - holds(year, 1));
    if (benefitTiming === 'MID_YEAR') death *= Math.sqrt(1 + rate(year));
    if (benefitTiming === 'IMMEDIATE')
      death = value(year, from) - value(year, 1) - Math.log(1 + rate(year)) * integral((s) => value(year, s), from, 1);
    if (benefitTiming === 'END_OF_MONTH') {
      death = 0;
      for (let month = 1; month <= 12; month++) {
        if (month / 12 > from)
          death +=
            discount(year, month / 12) * (holds(year, Math.max(from, (month - 1) / 12)) - holds(year, month / 12));
      }
    }
    pvBenefits += amount * death;

    if (year >= m) continue;
    const f = PER_YEAR[premiumFrequency];
    if (basis.annuityApproximation === 'WOOLHOUSE' && from === 0)
      annuity += value(year, 0) - (f ? (f - 1) / (2 * f) : 0.5) * (value(year, 0) - value(year, 1));
    else if (!f) annuity += integral((s) => value(year, s), from, 1);
    else for (let payment = 0; payment < f; payment++) if (payment / f >= from) annuity += value(year, payment / f) / f;
  }

  for (let year = start + Math.ceil(fraction); year <= n; year++) {
    const isDue = plan === 'LIFE_ANNUITY' ? year >= deferment && year < n : year === n && plan.endsWith('ENDOWMENT');
    const extra = terms.survivalBenefits
      .filter(({ duration }) => duration === year)
      .reduce((sum, { amount }) => sum + amount, 0);
    pvBenefits += ((isDue ? sumInsured : 0) + extra) * value(year, 0);
  }

  if (terms.survivorAnnuity > 0) {
    const known = (life, year) =>
      alive && !alive[life] ? 0 : lifeAlive(life, year, 0) / lifeAlive(life, start, fraction);
    for (const life of [0, 1]) {
      for (let year = terms.term; year < 135; year++) {
        pvBenefits += terms.survivorAnnuity * discount(year, 0) * known(life, year) * (1 - known(1 - life, terms.term));
      }
    }
  }
  return { pvBenefits, annuity, inForce };
}
