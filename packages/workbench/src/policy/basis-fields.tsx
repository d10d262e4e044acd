import type { JSX } from 'preact';
import { stored } from '../address.ts';
import { FlagField, SelectField } from '../form/choice-fields.tsx';
import { Fold } from '../form/fold.tsx';
import { NumberField } from '../form/number-field.tsx';
import { significant } from '../numbers/format.ts';
import { words } from '../words/language.ts';
import { BASIS, canExtrapolate } from './basis.ts';
import { MortalityFields } from './mortality-fields.tsx';

/** Below this percentage, a fraction was probably meant. */
const SUSPECT_PERCENT = 0.2;

export function InterestField({ wide }: { wide?: boolean }): JSX.Element {
  const { basis } = words();
  const percent = Number(stored(BASIS.interest));
  const isSuspect = percent > 0 && percent < SUSPECT_PERCENT;
  const help = isSuspect ? basis.tinyInterest(significant(percent, 10), significant(percent * 100, 10)) : undefined;
  return <NumberField setting={BASIS.interest} label={basis.interest} help={help} wide={wide} />;
}

export function BasisFields(): JSX.Element {
  const { basis, form } = words();
  const { mortality, interestByYear, fractionalAge, annuityApproximation, extrapolate } = BASIS;
  return (
    <>
      <div class="fields">
        <MortalityFields setting={mortality} label={basis.mortality} />
        <InterestField wide />
      </div>
      <Fold title={basis.more} settings={[interestByYear, fractionalAge, annuityApproximation]}>
        <NumberField
          setting={interestByYear}
          label={basis.interestByYear}
          help={`${basis.interestByYearHelp} ${form.listHelp}`}
          wide
        />
        <SelectField setting={fractionalAge} label={basis.fractionalAge} names={basis.fractionalAges} wide />
        {canExtrapolate() && <FlagField setting={extrapolate} label={basis.extrapolate} help={basis.extrapolateHelp} />}
        <SelectField setting={annuityApproximation} label={basis.approximation} names={basis.approximations} wide />
      </Fold>
    </>
  );
}
