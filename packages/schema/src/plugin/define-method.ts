import type { Policy, Text, ValuationPremiums } from '@cadangan/core';
import type {
  FieldMap,
  FieldNullability,
  InputFieldMap,
  InputShapeFromFields,
  ObjectFieldBuilder,
  SchemaTypes,
  TypeParam,
} from '@pothos/core';
import type { StatedCost } from '../size/cost.ts';
import type { OptionBuilder, Options, OptionValues } from './options.ts';

declare global {
  namespace PothosSchemaTypes {
    interface FieldOptions<
      Types extends SchemaTypes,
      ParentShape,
      Type extends TypeParam<Types>,
      Nullable extends FieldNullability<Type>,
      Args extends InputFieldMap,
      ResolveShape,
      ResolveReturnShape,
    > {
      /** A few words to show beside a method's own field. Its name is shown where there are none. */
      label?: Text;
      /** What it counts against a request's limits, judged before anything is computed. */
      cost?: StatedCost<InputShapeFromFields<Args>, ParentShape, Types['Context']>;
    }
  }
}

/** As elsewhere in the API, a field is never null unless it says `nullable: true`. */
export type PluginTypes = PothosSchemaTypes.ExtendDefaultTypes<{ DefaultFieldNullability: false }>;

/** Declares the further GraphQL types that a method's fields return. */
export type TypeBuilder = Pick<PothosSchemaTypes.SchemaBuilder<PluginTypes>, 'objectRef' | 'enumType'>;

/** A reserve method. For the id `zillmer`, the API gains `MethodInput.zillmer`, `ZillmerInput` and `ZillmerSchedule`. */
export interface MethodDefinition<
  Declarations extends Options = Options,
  Result extends ValuationPremiums = ValuationPremiums,
> {
  /** A camelCase word. */
  readonly id: string;
  readonly name: string;
  readonly description: Text;
  /** Every method also gets `floorAtZero`, which it need not declare or handle. */
  options?(t: OptionBuilder): Declarations;
  /** The rule. Call `refuse` for a policy or an option that it cannot value. */
  readonly apply: (policy: Policy, options: OptionValues<Declarations>) => Result;
  /** Its schedule's own GraphQL fields, read from what `apply` returned. `t` is a Pothos field builder. */
  fields?(t: ObjectFieldBuilder<PluginTypes, Result>, types: TypeBuilder): FieldMap;
}

/** Types a method from its declarations. A plugin's default export is one of these, or a list of them. */
export function defineMethod<Declarations extends Options, Result extends ValuationPremiums>(
  method: MethodDefinition<Declarations, Result>,
): MethodDefinition<Declarations, Result> {
  return method;
}
