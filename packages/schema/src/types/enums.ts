import type * as core from '@cadangan/core';
import type { EnumRef } from '@pothos/core';
import type { Builder } from '../builder.ts';

type Enum<Value> = EnumRef<Builder['$inferSchemaTypes'], Value>;

export interface Enums {
  readonly Plan: Enum<core.Plan>;
  readonly Status: Enum<core.Status>;
  readonly Sex: Enum<core.Sex>;
  readonly Frequency: Enum<core.Frequency>;
  readonly BenefitTiming: Enum<core.BenefitTiming>;
  readonly FractionalAge: Enum<core.FractionalAge>;
  readonly AnnuityApproximation: Enum<core.AnnuityApproximation>;
  readonly Step: Enum<core.Step>;
  readonly Interim: Enum<core.Interim>;
  readonly FittedLaw: Enum<core.FittedLaw>;
  readonly Language: Enum<Language>;
}

export type Language = 'EN' | 'ID';

export function inLanguage(text: core.Text, language: Language | null | undefined): string {
  return language === 'ID' ? text.id : text.en;
}

/** An enum whose values stand for their own names. The type checker holds `values` to the whole of `Value`. */
export function describedEnum<Value extends string>(
  builder: Builder,
  name: string,
  description: string,
  values: Record<Value, string>,
): Enum<Value> {
  const configs = Object.entries<string>(values).map(([value, description]) => [value, { value, description }]);
  return builder.enumType(name, { description, values: Object.fromEntries(configs) }) as Enum<Value>;
}

export function addEnums(builder: Builder): Enums {
  return {
    Plan: describedEnum<core.Plan>(builder, 'Plan', 'What a policy pays, and when.', {
      TERM: 'The sum insured on death within the term (asuransi berjangka).',
      WHOLE_LIFE: 'The sum insured on death, whenever it comes (asuransi seumur hidup). It takes no term.',
      ENDOWMENT: 'The sum insured on death within the term, or on survival to its end (asuransi dwiguna).',
      PURE_ENDOWMENT: 'The sum insured on survival to the end of the term, and nothing on death (dwiguna murni).',
      LIFE_ANNUITY: 'The sum insured at the start of each year after the deferment, while alive (anuitas jiwa).',
    }),
    Status: describedEnum<core.Status>(builder, 'Status', 'Which death ends a policy on several lives.', {
      JOINT: 'The first: the policy holds while all of its lives are alive.',
      LAST_SURVIVOR: 'The last: the policy holds while any of its lives is alive.',
    }),
    Sex: describedEnum<core.Sex>(builder, 'Sex', 'Chooses the rates in a table that has them for each sex.', {
      MALE: 'The male rates (laki-laki).',
      FEMALE: 'The female rates (perempuan).',
    }),
    Frequency: describedEnum<core.Frequency>(builder, 'Frequency', 'How often premiums are paid, always in advance.', {
      ANNUAL: 'Once a year.',
      SEMIANNUAL: 'Twice a year.',
      QUARTERLY: 'Four times a year.',
      MONTHLY: 'Twelve times a year.',
      CONTINUOUS: 'As a steady flow, as in textbooks.',
    }),
    BenefitTiming: describedEnum<core.BenefitTiming>(builder, 'BenefitTiming', 'When a death benefit is paid.', {
      END_OF_YEAR: 'At the end of the policy year of death.',
      END_OF_MONTH: 'At the end of the policy month of death.',
      MID_YEAR: 'Half a year before the end of the policy year of death.',
      IMMEDIATE: 'At the moment of death.',
    }),
    FractionalAge: describedEnum<core.FractionalAge>(
      builder,
      'FractionalAge',
      'How each life survives a fraction s of a year whose death rate is q. A year with q = 1 always follows UDD.',
      {
        UDD: 'Deaths are spread evenly over the year: 1 − s·q.',
        CONSTANT_FORCE: 'The force of mortality is level within the year: (1 − q)^s.',
        BALDUCCI: 'The hyperbolic assumption: (1 − q) / (1 − (1 − s)·q).',
      },
    ),
    AnnuityApproximation: describedEnum<core.AnnuityApproximation>(
      builder,
      'AnnuityApproximation',
      'How premiums that are paid more than once a year are valued.',
      {
        EXACT: 'Payment by payment, under the fractional-age assumption.',
        WOOLHOUSE: 'By Woolhouse’s two terms: a year of f payments is worth 1 − (f − 1)/(2f)·(1 − v·p).',
      },
    ),
    Step: describedEnum<core.Step>(builder, 'Step', 'The time from one row of a schedule to the next.', {
      YEAR: 'A row at each anniversary.',
      HALF_YEAR: 'Two rows a year.',
      QUARTER: 'Four rows a year.',
      MONTH: 'Twelve rows a year.',
    }),
    Interim: describedEnum<core.Interim>(builder, 'Interim', 'How a reserve between two anniversaries is found.', {
      EXACT: 'As at an anniversary: the value of the benefits to come, less that of the premiums to come.',
      LINEAR: 'On the straight line between the two anniversaries’ reserves.',
      LINEAR_PLUS_UNEARNED: 'LINEAR, plus the premium already paid for the time up to the next payment.',
    }),
    FittedLaw: describedEnum<core.FittedLaw>(
      builder,
      'FittedLaw',
      'A law of mortality that can be fitted to a table.',
      {
        GOMPERTZ: 'Force of mortality b·c^x.',
        MAKEHAM: 'Force of mortality a + b·c^x, with a at least 0.',
      },
    ),
    Language: describedEnum<Language>(builder, 'Language', 'The language of a text.', {
      EN: 'English.',
      ID: 'Indonesian (bahasa Indonesia).',
    }),
  };
}
