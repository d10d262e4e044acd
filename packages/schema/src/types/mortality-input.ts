import type { Builder } from '../builder.ts';

export function addMortalityInput(builder: Builder): void {
  const parameters = (name: string, description: string, fields: Record<string, string>) =>
    builder.inputType(name, {
      description,
      fields: (t) =>
        Object.fromEntries(
          Object.entries(fields).map(([field, description]) => [field, t.float({ required: true, description })]),
        ),
    });
  const growth = 'The factor by which it grows with each year of age; above 1.';

  const Makeham = parameters('MakehamInput', 'Makeham’s law: the force of mortality at age x is a + b·c^x.', {
    a: 'The part that is the same at every age; 0 or more.',
    b: 'The part that grows with age, at age 0; above 0.',
    c: growth,
  });
  const MakehamSgc = parameters('MakehamSgcInput', 'Makeham’s law as many papers write it: l(x) = k·s^x·g^(c^x).', {
    s: 'exp(−a); above 0, at most 1.',
    g: 'exp(−b / ln c); above 0 and below 1.',
    c: 'The factor by which mortality grows with each year of age; above 1.',
  });
  const Gompertz = parameters('GompertzInput', 'Gompertz’s law: the force of mortality at age x is b·c^x.', {
    b: 'The force of mortality at age 0; above 0.',
    c: growth,
  });
  const Weibull = parameters('WeibullInput', 'Weibull’s law: the force of mortality at age x is k·x^n.', {
    k: 'The scale; above 0.',
    n: 'The power of age; 0 to 100.',
  });
  const DeMoivre = builder.inputType('DeMoivreInput', {
    description: 'De Moivre’s law: deaths are spread evenly over all ages.',
    fields: (t) => ({ omega: t.int({ required: true, description: 'The age that no one reaches; 1 to 131.' }) }),
  });
  const Rates = builder.inputType('RatesInput', {
    description:
      'Your own yearly death rates. If they stop before age 99 with a rate below 1, they serve only the ages given.',
    fields: (t) => ({
      firstAge: t.int({ required: true, description: 'The age of the first rate.' }),
      qx: t.floatList({ required: true, description: 'One probability from 0 to 1 for each age; not per mille.' }),
    }),
  });

  builder.inputType('MortalityInput', {
    description: 'Where death rates come from. Give exactly one field. A law ends at age 130 at the latest.',
    isOneOf: true,
    fields: (t) =>
      ({
        table: t.id({ description: 'A table’s id, such as tmi-2019. The `tables` query lists them.' }),
        makeham: t.field({ type: Makeham, description: 'Makeham’s law, by a, b and c.' }),
        makehamSgc: t.field({ type: MakehamSgc, description: 'Makeham’s law, by s, g and c.' }),
        gompertz: t.field({ type: Gompertz, description: 'Gompertz’s law.' }),
        deMoivre: t.field({ type: DeMoivre, description: 'De Moivre’s law.' }),
        weibull: t.field({ type: Weibull, description: 'Weibull’s law.' }),
        survival: t.string({
          description:
            'Any law, as a formula for the chance of living to age x, such as `(1 + x/40)^-3`. It may have numbers, x, + - * / ^, brackets, exp, ln and sqrt, in up to 500 characters.',
        }),
        rates: t.field({ type: Rates, description: 'A list of rates, for this request alone.' }),
      }) as never,
  });
}
