import { Fragment, type JSX } from 'preact';
import { chosen } from '../address.ts';
import { SelectField } from '../form/choice-fields.tsx';
import { Fold } from '../form/fold.tsx';
import { NumberField } from '../form/number-field.tsx';
import { words } from '../words/language.ts';
import { AddButton, RemoveButton } from './list-buttons.tsx';
import { MortalityFields } from './mortality-fields.tsx';
import { allowsSurvivorAnnuity, hasTerm, lives, POLICY, survivalBenefits } from './policy.ts';

const ofLife = (label: string, index: number): string =>
  lives().length > 1 ? words().policy.ofLife(label, index + 1) : label;

function CommonFields(): JSX.Element {
  const { policy, form } = words();
  const isAnnuity = chosen(POLICY.plan) === 'LIFE_ANNUITY';
  const isSeveral = lives().length > 1;
  return (
    <div class="fields">
      <SelectField setting={POLICY.plan} label={policy.plan} names={policy.plans} />
      <NumberField setting={POLICY.sumInsured} label={isAnnuity ? policy.yearlyPayment : policy.sumInsured} />
      {hasTerm() && (
        <NumberField
          setting={POLICY.term}
          label={policy.term}
          unit={form.years}
          placeholder={isAnnuity ? policy.forLife : undefined}
        />
      )}
      <NumberField
        setting={POLICY.premiumTerm}
        label={policy.premiumTerm}
        unit={form.years}
        placeholder={isAnnuity ? policy.untilPayment : hasTerm() ? policy.wholeTerm : policy.forLife}
        wide={!hasTerm()}
      />
      {lives().map((life, index) => (
        <Fragment key={life.age.name}>
          <NumberField setting={life.age} label={ofLife(policy.age, index)} />
          <SelectField setting={life.sex} label={ofLife(policy.sex, index)} names={policy.sexes} />
          {index > 0 && <RemoveButton count={POLICY.lives} index={index} label={policy.removeLife(index + 1)} />}
        </Fragment>
      ))}
      {isSeveral && <SelectField setting={POLICY.status} label={policy.status} names={policy.statuses} wide />}
      <AddButton count={POLICY.lives} label={policy.addLife} />
    </div>
  );
}

function FoldedFields(): JSX.Element {
  const { policy, form } = words();
  const { premiumFrequency, benefitTiming, deferment, deathBenefits, survivorAnnuity } = POLICY;
  const settings = [
    ...[premiumFrequency, benefitTiming, deferment, deathBenefits, POLICY.survivalBenefits],
    ...(allowsSurvivorAnnuity() ? [survivorAnnuity] : []),
    ...lives().flatMap((life) => [life.mortality, life.mortalityFactor]),
  ];
  return (
    <Fold title={policy.more} settings={settings}>
      <SelectField setting={premiumFrequency} label={policy.frequency} names={policy.frequencies} />
      <NumberField setting={deferment} label={policy.deferment} unit={form.years} placeholder="0" />
      <SelectField setting={benefitTiming} label={policy.timing} names={policy.timings} wide />
      <NumberField
        setting={deathBenefits}
        label={policy.deathBenefits}
        help={`${policy.deathBenefitsHelp} ${form.listHelp}`}
        wide
      />
      {survivalBenefits().map(({ duration, amount }, index) => (
        <Fragment key={duration.name}>
          <NumberField setting={amount} label={policy.survivalAmount(index + 1)} />
          <NumberField setting={duration} label={policy.survivalYear} />
          <RemoveButton count={POLICY.survivalBenefits} index={index} label={policy.removeSurvival(index + 1)} />
        </Fragment>
      ))}
      <AddButton count={POLICY.survivalBenefits} label={policy.addSurvival} />
      {allowsSurvivorAnnuity() && (
        <NumberField setting={survivorAnnuity} label={policy.survivorAnnuity} help={policy.survivorAnnuityHelp} wide />
      )}
      {lives().map((life, index) => (
        <Fragment key={life.age.name}>
          <NumberField setting={life.mortalityFactor} label={ofLife(policy.factor, index)} placeholder="100" wide />
          <MortalityFields setting={life.mortality} label={ofLife(policy.ownMortality, index)} />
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
