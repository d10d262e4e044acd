// An interest model's bond prices `P(0, t)`, and the yearly rates and the discount that follow from them.
import { decayedYears, type ShortRate } from '../interest/short-rate.ts';
import type { Policy } from '../policy/policy.ts';
import { given } from './quantity.ts';
import { type Expression, tex, type Working, working } from './working.ts';

/** Below this, CIR's power of `2ab/σ²` cannot be followed on a calculator, and the price is Vasicek's. */
const LEAST_CIR_VOLATILITY = 1e-5;

function parametersOf({ initial, mean, speed, volatility }: ShortRate) {
  return { r: given('r_0', initial), b: given('b', mean), a: given('a', speed), sigma: given('\\sigma', volatility) };
}

function factorLine(letter: string, t: number, expression: Expression, value: number): Working {
  const label = {
    en: `Factor ${letter} of the bond price at ${t}`,
    id: `Faktor ${letter} pada harga obligasi berjangka ${t} tahun`,
  };
  return working(label, `${letter}(0, ${t})`, expression, value);
}

function vasicekPrice(model: ShortRate, t: number): Expression {
  const { r, b, a, sigma } = parametersOf(model);
  const B = factorLine('B', t, tex`\frac{1 - \exp\left(-${a} \cdot ${t}\right)}{${a}}`, decayedYears(model.speed, t));
  const drift = tex`\left(${b} - \frac{${sigma}^2}{2 \cdot ${a}^2}\right) \cdot \left(${B} - ${t}\right)`;
  return tex`\exp\left(${drift} - \frac{${sigma}^2 \cdot ${B}^2}{4 \cdot ${a}} - ${B} \cdot ${r}\right)`;
}

/** The textbooks' `A` and `B`, divided through by `e^(γt)` so that neither overflows. */
function cirPrice(model: ShortRate, t: number, price: number): Expression {
  const { r, b, a, sigma } = parametersOf(model);
  const g = Math.hypot(model.speed, Math.SQRT2 * model.volatility);
  const label = { en: 'CIR’s constant γ', id: 'Konstanta γ model CIR' };
  const gamma = working(label, '\\gamma', tex`\sqrt{${a}^2 + 2 \cdot ${sigma}^2}`, g);
  const decay = tex`\exp\left(-${gamma} \cdot ${t}\right)`;
  const below = factorLine(
    'H',
    t,
    tex`${gamma} + ${a} + \left(${gamma} - ${a}\right) \cdot ${decay}`,
    g + model.speed + (g - model.speed) * Math.exp(-g * t),
  );
  const power = working(
    { en: 'CIR’s exponent', id: 'Pangkat pada model CIR' },
    '\\nu',
    tex`\frac{2 \cdot ${a} \cdot ${b}}{${sigma}^2}`,
    (2 * model.speed * model.mean) / model.volatility ** 2,
  );
  const B = factorLine(
    'B',
    t,
    tex`\frac{2 \cdot \left(1 - ${decay}\right)}{${below}}`,
    (-2 * Math.expm1(-g * t)) / below.value,
  );
  const above = tex`2 \cdot ${gamma} \cdot \exp\left(\left(${a} - ${gamma}\right) \cdot ${t}/2\right)`;
  const A = factorLine(
    'A',
    t,
    tex`\left(\frac{${above}}{${below}}\right)^{${power}}`,
    price * Math.exp(B.value * model.initial),
  );
  return tex`${A} \cdot \exp\left(-${B} \cdot ${r}\right)`;
}

function priceLine({ terms, years }: Policy, t: number): Working {
  const { spotRates, vasicek, cir } = terms.basis.interestModel ?? {};
  let price = 1;
  for (let year = 0; year < t; year++) price /= 1 + years.interest.at(year);
  const expression = spotRates
    ? tex`\left(1 + ${given(`y_{${t}}`, spotRates[Math.min(t, spotRates.length) - 1])}\right)^{-${t}}`
    : cir && cir.volatility >= LEAST_CIR_VOLATILITY
      ? cirPrice(cir, t, price)
      : vasicekPrice((vasicek ?? cir) as ShortRate, t);
  const label = { en: `Price at issue of 1 at duration ${t}`, id: `Harga obligasi tanpa kupon berjangka ${t} tahun` };
  return working(label, `P(0, ${t})`, expression, price);
}

function rateLine({ years }: Policy, t: number, expression: Expression): Working {
  const label = { en: `Interest rate of year ${t + 1}`, id: `Tingkat bunga tahun ke-${t + 1}` };
  return working(label, `i_{${t + 1}}`, expression, years.interest.at(t));
}

/** For each of these durations: the rate of the year that starts then, and the discount from there to the term. */
export function modelLines(policy: Policy, durations: readonly number[]): Working[] {
  const { interestModel } = policy.terms.basis;
  if (!interestModel) return [];
  const shortRate = interestModel.vasicek ?? interestModel.cir;
  return durations.flatMap((t) => {
    if (shortRate?.discounting === 'EXPECTED_RATES') {
      const { r, b, a } = parametersOf(shortRate);
      return rateLine(policy, t, tex`${b} + \left(${r} - ${b}\right) \cdot \exp\left(-${a} \cdot ${t + 1}\right)`);
    }
    const [next, last] = [priceLine(policy, t + 1), priceLine(policy, policy.term)];
    if (t === 0) return [rateLine(policy, t, tex`\frac{1}{${next}} - 1`), last];
    const now = priceLine(policy, t);
    const label = {
      en: `Discount from duration ${policy.term} to ${t}`,
      id: `Faktor diskonto dari akhir tahun ke-${policy.term} ke akhir tahun ke-${t}`,
    };
    return [
      rateLine(policy, t, tex`\frac{${now}}{${next}} - 1`),
      working(label, `v(${policy.term - t})`, tex`\frac{${last}}{${now}}`, last.value / now.value),
    ];
  });
}
