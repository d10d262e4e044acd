import type * as core from '@cadangan/core';
import {
  ANNUITY_APPROXIMATION,
  BENEFIT_TIMING,
  type Choices,
  DISCOUNTING,
  FRACTIONAL_AGE,
  FREQUENCY,
  INTERIM,
  PLAN,
  SEX,
  SHORT_RATE_MODEL,
  STATUS,
} from '@cadangan/core/fields';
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
  readonly Discounting: Enum<core.Discounting>;
  readonly ShortRateModel: Enum<core.ShortRateModel>;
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

function enumOf<Value extends string>(builder: Builder, { name, description, values }: Choices<Value>): Enum<Value> {
  const entries = Object.entries<{ description: string }>(values).map(([value, each]) => [value, each.description]);
  return describedEnum(builder, name, description, Object.fromEntries(entries));
}

export function addEnums(builder: Builder): Enums {
  return {
    Plan: enumOf(builder, PLAN),
    Status: enumOf(builder, STATUS),
    Sex: enumOf(builder, SEX),
    Frequency: enumOf(builder, FREQUENCY),
    BenefitTiming: enumOf(builder, BENEFIT_TIMING),
    FractionalAge: enumOf(builder, FRACTIONAL_AGE),
    AnnuityApproximation: enumOf(builder, ANNUITY_APPROXIMATION),
    Discounting: enumOf(builder, DISCOUNTING),
    ShortRateModel: enumOf(builder, SHORT_RATE_MODEL),
    Step: describedEnum<core.Step>(builder, 'Step', 'The time from one row of a schedule to the next.', {
      YEAR: 'A row at each anniversary.',
      HALF_YEAR: 'Two rows a year.',
      QUARTER: 'Four rows a year.',
      MONTH: 'Twelve rows a year.',
    }),
    Interim: enumOf(builder, INTERIM),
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
