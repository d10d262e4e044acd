import type { StateReserve } from '@cadangan/core';
import type { Builder } from '../builder.ts';
import { EACH_LIFE } from '../size/cost.ts';

export function addScheduleRow(builder: Builder): void {
  const State = builder.objectRef<StateReserve>('StateReserve').implement({
    description: 'The reserve when it is known who is alive.',
    fields: (t) => ({
      alive: t.exposeBooleanList('alive', {
        description: 'For each life, in the policy’s order, whether it is alive.',
        cost: EACH_LIFE,
      }),
      probability: t.exposeFloat('probability', { description: 'The chance of this state, seen from issue.' }),
      reserve: t.exposeFloat('reserve', { description: 'The exact reserve in this state, never floored.' }),
    }),
  });

  builder.objectType('ScheduleRow', {
    description: 'A schedule at one moment, just before any premium or survival benefit that is due then.',
    fields: (t) => ({
      duration: t.exposeFloat('duration', { description: 'Years since issue.' }),
      ages: t.exposeFloatList('ages', { description: 'Each life’s age at issue plus the duration.', cost: EACH_LIFE }),
      reserve: t.exposeFloat('reserve', {
        description:
          'The reserve (cadangan) if the policy still holds. For LAST_SURVIVOR, the mean over `states`, weighted by probability.',
      }),
      valuationPremium: t.exposeFloat('valuationPremium', {
        description: 'The method’s premium for the policy year that is starting or running, as a yearly rate.',
      }),
      pvBenefits: t.exposeFloat('pvBenefits', {
        description: 'The present value of the benefits to come; exact under any `interim`.',
      }),
      pvPremiums: t.exposeFloat('pvPremiums', {
        description: 'The present value of the valuation premiums to come; exact under any `interim`.',
      }),
      premiumAnnuity: t.exposeFloat('premiumAnnuity', {
        description: 'The present value of the premiums to come, at 1 a year; exact under any `interim`.',
      }),
      paidUpSum: t.exposeFloat('paidUpSum', {
        nullable: true,
        description:
          'The sum insured that the reserve would buy, were no more premiums paid. Null where no benefit is to come.',
      }),
      discount: t.exposeFloat('discount', { description: 'The value at issue of 1 that is sure to be paid now.' }),
      inForce: t.exposeFloat('inForce', { description: 'The chance, seen from issue, that the policy still holds.' }),
      riskPremium: t.exposeFloat('riskPremium', {
        nullable: true,
        description:
          'The part of the coming year’s premiums that covers the amount at risk. Only at anniversaries before maturity.',
      }),
      savingsPremium: t.exposeFloat('savingsPremium', {
        nullable: true,
        description:
          'The rest of the coming year’s premiums, which builds the reserve. Only at anniversaries before maturity.',
      }),
      states: t.expose('states', {
        type: [State],
        description:
          'Each possible combination of lives alive in which something can still be paid, those with most lives first.',
        cost: ({ lives }) => ({ items: 2 ** lives - 1 }),
      }),
    }),
  });
}
