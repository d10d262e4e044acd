import { BASIS_FIELDS } from '@cadangan/core/fields';
import type { JSX } from 'preact';
import { stored } from '../address.ts';
import { labelOf, othersOf } from '../form/declared.ts';
import { DeclaredField, DeclaredFields } from '../form/declared-field.tsx';
import { Fold } from '../form/fold.tsx';
import { significant } from '../numbers/format.ts';
import { words } from '../words/language.ts';
import { BASIS, MORTALITY } from './basis.ts';
import { MortalityFields } from './mortality-fields.tsx';

/** Below this percentage, a fraction was probably meant. */
const SUSPECT_PERCENT = 0.2;

export function InterestField({ wide }: { wide?: boolean }): JSX.Element {
  const { basis } = words();
  const percent = Number(stored(BASIS.interest));
  const isSuspect = percent > 0 && percent < SUSPECT_PERCENT;
  const help = isSuspect ? basis.tinyInterest(significant(percent, 10), significant(percent * 100, 10)) : undefined;
  return <DeclaredField setting={BASIS.interest} help={help} wide={wide} />;
}

export function BasisFields(): JSX.Element {
  const others = othersOf(BASIS, [BASIS.interest]);
  return (
    <>
      <div class="fields">
        <MortalityFields setting={MORTALITY} label={labelOf(BASIS_FIELDS.mortality)} />
        <InterestField wide />
      </div>
      <Fold title={words().basis.more} settings={others}>
        <DeclaredFields settings={others} />
      </Fold>
    </>
  );
}
