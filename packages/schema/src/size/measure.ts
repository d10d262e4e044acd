// Finds how much a request asks for, before any of it is computed.
// It walks the query once, carrying counts of objects in place of the objects.
import {
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLAbstractType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getArgumentValues,
  getNamedType,
  getNullableType,
  isAbstractType,
  isLeafType,
  isListType,
  Kind,
  type OperationDefinitionNode,
  SchemaMetaFieldDef,
  type SelectionSetNode,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
} from 'graphql';
import { collectSubfields } from 'graphql/execution/collectFields.js';
import type { Context } from '../context.ts';
import { CALCULATED, LONGEST_TERM, type Place, type Rule } from './calculated.ts';
import { emptySize, type Group, type Size } from './size.ts';
import { storedRule } from './stored.ts';

type Field = GraphQLField<unknown, unknown>;

/** A valid operation, with its variables coerced. */
export interface Request {
  readonly schema: GraphQLSchema;
  readonly operation: OperationDefinitionNode;
  readonly fragments: Record<string, FragmentDefinitionNode>;
  readonly variables: Record<string, unknown>;
  readonly context: Context;
}

/** The usual length of a list that has no rule of its own, by the field's name. */
const LIST_LENGTHS: Readonly<Record<string, number>> = {
  rates: LONGEST_TERM,
  types: 150,
  tables: 20,
  methods: 10,
  fields: 10,
  notes: 1,
};
const OTHER_LIST_LENGTH = 2;

/** The bytes of a value in JSON, with its punctuation. */
const NUMBER_BYTES = 22;
const TEXT_BYTES = 100;

const META_FIELDS = new Map([SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef].map((def) => [def.name, def]));

/** What the walk needs to know of a field, found once. */
interface Gauge {
  readonly rule: Rule;
  /** Undefined for a leaf. */
  readonly type: GraphQLNamedType | undefined;
  readonly bytes: number;
}

const gauges = new WeakMap<Field, Gauge>();

function gaugeOf(owner: GraphQLObjectType, field: Field): Gauge {
  const known = gauges.get(field);
  if (known) return known;
  const isSchedule = owner.getInterfaces().some(({ name }) => name === 'Schedule');
  const isList = isListType(getNullableType(field.type));
  const each = isList ? (LIST_LENGTHS[field.name] ?? OTHER_LIST_LENGTH) : 1;
  // A method's own list, such as Fackler's factors, is taken to have an entry for each year.
  const isYearly = isSchedule && isList && field.name !== 'notes';
  const type = getNamedType(field.type);
  const gauge: Gauge = {
    rule:
      CALCULATED[`${isSchedule ? 'Schedule' : owner.name}.${field.name}`] ??
      storedRule(owner.name, field) ??
      (({ parents }: Place) => ({ count: isYearly ? parents.length : parents.count * each, length: 0 })),
    type: isLeafType(type) ? undefined : type,
    bytes: type.name === 'String' ? TEXT_BYTES : isLeafType(type) ? NUMBER_BYTES : 3,
  };
  gauges.set(field, gauge);
  return gauge;
}

class Measure {
  size = emptySize();
  private readonly request: Request;
  private readonly check: (size: Size) => void;

  constructor(request: Request, check: (size: Size) => void) {
    this.request = request;
    this.check = check;
  }

  private readonly add = (measure: keyof Size, amount: number): void => {
    this.size[measure] += amount;
    this.check(this.size);
  };

  async object(
    type: GraphQLObjectType,
    nodes: readonly { selectionSet?: SelectionSetNode }[],
    parents: Group,
  ): Promise<void> {
    const { schema, fragments, variables, context } = this.request;
    for (const [key, same] of collectSubfields(schema, fragments, variables, type, nodes as FieldNode[])) {
      const name = same[0].name.value;
      const field = (type.getFields()[name] ?? META_FIELDS.get(name)) as Field;
      const gauge = gaugeOf(type, field);
      let args: unknown;
      try {
        if (field.args.length > 0) args = getArgumentValues(field, same[0], variables);
      } catch {
        // The field will fail when it is run, and so give nothing.
        continue;
      }
      const found = gauge.rule({ parents, args: args as never, context, add: this.add });
      const children = found instanceof Promise ? await found : found;
      this.add('answerBytes', parents.count * (key.length + 3) + children.count * gauge.bytes);
      if (!gauge.type || children.count === 0) continue;
      if (!isAbstractType(gauge.type)) await this.object(gauge.type as GraphQLObjectType, same, children);
      else if (children.known) await this.each(gauge.type, same, children.known);
      else await this.largest(schema.getPossibleTypes(gauge.type), same, children);
    }
  }

  /** Objects that have been read count as the types that they are. */
  private async each(
    type: GraphQLAbstractType,
    nodes: readonly FieldNode[],
    known: ReadonlyMap<unknown, number>,
  ): Promise<void> {
    const { schema, context } = this.request;
    for (const [object, count] of known) {
      const name = (await type.resolveType?.(object, context, {} as never, type)) as string;
      const parents = { count, length: 0, known: new Map([[object, count]]) };
      await this.object(schema.getType(name) as GraphQLObjectType, nodes, parents);
    }
  }

  /** Objects that may be of several types count as the type of which most is asked. */
  private async largest(
    types: readonly GraphQLObjectType[],
    nodes: readonly FieldNode[],
    parents: Group,
  ): Promise<void> {
    const asksAlike = nodes.every((node) => node.selectionSet?.selections.every(({ kind }) => kind === Kind.FIELD));
    if (asksAlike) return this.object(types[0], nodes, parents);
    const before = this.size;
    const most = { ...before };
    for (const type of types) {
      this.size = { ...before };
      await this.object(type, nodes, parents);
      for (const measure of Object.keys(most) as (keyof Size)[])
        most[measure] = Math.max(most[measure], this.size[measure]);
    }
    this.size = most;
  }
}

/** The size of a request. `check` is shown the size so far at every step, and throws to end the walk. */
export async function measure(request: Request, check: (size: Size) => void): Promise<Size> {
  const { schema, operation } = request;
  const walk = new Measure(request, check);
  const known = operation.operation === 'query' ? new Map([[undefined, 1]]) : undefined;
  await walk.object(schema.getRootType(operation.operation) as GraphQLObjectType, [operation], {
    count: 1,
    length: 0,
    known,
  });
  return walk.size;
}
