import type * as core from '@cadangan/core';
import { InputError } from '@cadangan/core';
import SchemaBuilder, { type PothosInputFieldConfig, type SchemaTypes } from '@pothos/core';
import { PothosZodPlugin } from '@pothos/plugin-zod';
import type { Context } from './context/context.ts';
import type { FileSourceInput, PageInfo, Upload } from './context/store.ts';
import type { ServedTable } from './context/tables.ts';
import type { BasisInput, LifeInput, MortalityInput, PolicyInput } from './inputs.ts';
import type { Method, MethodSchedule } from './plugin/method.ts';
import type { MethodInput } from './plugin/methods.ts';

interface Types {
  Context: Context;
  DefaultFieldNullability: false;
  Scalars: {
    ID: { Input: string; Output: string };
    Date: { Input: string; Output: core.IsoDate };
    DateTime: { Input: never; Output: Date };
    File: { Input: Upload; Output: never };
    JSON: { Input: never; Output: unknown };
  };
  Inputs: {
    AllowanceInput: core.Allowance;
    BasisInput: BasisInput;
    ExchangeRateInput: core.ExchangeRate;
    FileSource: FileSourceInput;
    InterestModelInput: core.InterestModel;
    LifeInput: LifeInput;
    MethodInput: MethodInput;
    MortalityInput: MortalityInput;
    PolicyInput: PolicyInput;
    ProductInput: Omit<core.ProductInput, 'basis'> & { readonly basis?: BasisInput | null };
  };
  Interfaces: { Node: { readonly id: string }; Schedule: MethodSchedule };
  Objects: {
    CashFlowRow: core.CashFlowRow;
    Method: Method;
    MortalityTable: ServedTable;
    Note: core.Note;
    PageInfo: PageInfo;
    Policy: core.Policy;
    PresentValues: core.PresentValues;
    Rate: { age: number; qx: number };
    Reconciliation: core.Reconciliation;
    ScheduleRow: core.ScheduleRow;
    StoredPolicy: core.IssuedPolicy;
    Working: core.Working;
  };
}

/**
 * Validates only the arguments that declare `validate`. The stock plugin also parses every input object,
 * which would make each policy's resolvers asynchronous and let one bad policy fail its whole list.
 */
class DeclaredValidation<Shapes extends SchemaTypes> extends PothosZodPlugin<Shapes> {
  override onInputFieldConfig(field: PothosInputFieldConfig<Shapes>): PothosInputFieldConfig<Shapes> {
    return field.pothosOptions.validate ? super.onInputFieldConfig(field) : field;
  }
}

declare global {
  namespace PothosSchemaTypes {
    interface Plugins<Types extends SchemaTypes> {
      declaredValidation: DeclaredValidation<Types>;
    }
  }
}

// Another copy of this package may be loaded beside this one, with the same Pothos.
SchemaBuilder.allowPluginReRegistration = true;
SchemaBuilder.registerPlugin('declaredValidation', DeclaredValidation);

export type Builder = PothosSchemaTypes.SchemaBuilder<PothosSchemaTypes.ExtendDefaultTypes<Types>>;

export function createBuilder(): Builder {
  return new SchemaBuilder<Types>({
    plugins: ['declaredValidation'],
    defaultFieldNullability: false,
    zod: {
      validationError: ({ issues }) =>
        new InputError(
          issues.map((issue) => ({
            path: issue.path.filter((key) => typeof key !== 'symbol'),
            // Our own checks give their Indonesian as `params.id`.
            message: { en: issue.message, id: (issue.code === 'custom' && issue.params?.id) || issue.message },
          })),
        ),
    },
  });
}
