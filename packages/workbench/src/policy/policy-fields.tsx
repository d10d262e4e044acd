// The policy's form. The common fields are placed by hand, and every other one stands in the fold.
import { type Field, LIFE_FIELDS } from '@cadangan/core/fields';
import { Fragment, type JSX } from 'preact';
import { chosen, store } from '../address.ts';
import { labelOf, othersOf } from '../form/declared.ts';
import { DeclaredField, DeclaredFields } from '../form/declared-field.tsx';
import { Fold } from '../form/fold.tsx';
import { AddButton, RemoveButton } from '../form/list-buttons.tsx';
import { NumberField } from '../form/number-field.tsx';
import { words } from '../words/language.ts';
import { MortalityFields } from './mortality-fields.tsx';
import { BENEFIT_COUNT, hasTerm, LIFE_COUNT, lifeAt, lives, ownMortality, POLICY, survivalBenefits } from './policy.ts';

const { plan, sumInsured, term, premiumTerm, annuityFrequency, status } = POLICY;

const ofLife = (field: Field, index: number): string =>
  lives().length > 1 ? words().policy.ofLife(labelOf(field), index + 1) : labelOf(field);

/** Two lives are mostly a couple. The sex is stored, so that a link which names none keeps its meaning. */
function startLife(index: number): void {
  if (index === 1) store(lifeAt(1).sex, chosen(lifeAt(0).sex) === 'MALE' ? 'FEMALE' : 'MALE');
}

function CommonFields(): JSX.Element {
  const { policy } = words();
  const isAnnuity = chosen(plan) === 'LIFE_ANNUITY';
  return (
    <div class="fields">
      <DeclaredField setting={plan} />
      <DeclaredField setting={sumInsured} label={isAnnuity ? policy.yearlyPayment : undefined} />
      <DeclaredField setting={term} placeholder={isAnnuity ? policy.forLife : undefined} />
      <DeclaredField
        setting={premiumTerm}
        placeholder={isAnnuity ? policy.untilPayment : hasTerm() ? policy.wholeTerm : policy.forLife}
        wide={!hasTerm()}
      />
      <DeclaredField setting={annuityFrequency} wide />
      {lives().map(({ age, sex }, index) => (
        <Fragment key={age.name}>
          <DeclaredField setting={age} label={ofLife(age.field, index)} />
          <DeclaredField setting={sex} label={ofLife(sex.field, index)} />
          {index > 0 && <RemoveButton count={LIFE_COUNT} index={index} label={policy.removeLife(index + 1)} />}
        </Fragment>
      ))}
      <DeclaredField setting={status} wide />
      <AddButton count={LIFE_COUNT} label={policy.addLife} onAdd={startLife} />
    </div>
  );
}

function FoldedFields(): JSX.Element {
  const { policy } = words();
  const others = othersOf(POLICY, [plan, sumInsured, term, premiumTerm, annuityFrequency, status]);
  const ofLives = lives().map((life) => othersOf(life, [life.age, life.sex]));
  const settings = [...others, BENEFIT_COUNT, ...ofLives.flatMap((own, index) => [...own, ownMortality(index)])];
  return (
    <Fold title={policy.more} settings={settings}>
      <DeclaredFields settings={others} />
      {survivalBenefits().map(({ duration, amount }, index) => (
        <Fragment key={duration.name}>
          <NumberField setting={amount} label={`${labelOf(amount.field)} ${index + 1}`} />
          <NumberField setting={duration} label={labelOf(duration.field)} />
          <RemoveButton count={BENEFIT_COUNT} index={index} label={policy.removeSurvival(index + 1)} />
        </Fragment>
      ))}
      <AddButton count={BENEFIT_COUNT} label={policy.addSurvival} />
      {ofLives.map((own, index) => (
        <Fragment key={ownMortality(index).name}>
          {own.map((setting) => (
            <DeclaredField key={setting.name} setting={setting} label={ofLife(setting.field, index)} wide />
          ))}
          <MortalityFields setting={ownMortality(index)} label={ofLife(LIFE_FIELDS.mortality, index)} />
        </Fragment>
      ))}
    </Fold>
  );
}

export function PolicyFields(): JSX.Element {
  return (
    <>
      <CommonFields />
      <FoldedFields />
    </>
  );
}
