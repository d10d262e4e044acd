import {
  __Schema,
  __Type,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  getNamedType,
  getNullableType,
  isIntrospectionType,
  isLeafType,
  isListType,
} from 'graphql';
import type { Context } from '../context/context.ts';
import { type Cost, MOST_LIVES, type Scale, type StatedCost } from './cost.ts';

type Field = GraphQLField<unknown, unknown>;

/** What the measure needs to know of a field, found once. */
export interface Gauge {
  readonly cost: StatedCost<unknown, unknown, Context>;
  /** Undefined for a leaf. */
  readonly type: GraphQLNamedType | undefined;
  /** Of one value in JSON, with its punctuation. */
  readonly bytes: number;
}

const NUMBER_BYTES = 22;
const TEXT_BYTES = 100;

/** The cost of most fields. */
export const ONE_VALUE: Cost = {};

/** graphql's own lists, which cannot state a cost. The rest of them are mostly empty. */
const INTROSPECTION = new Map<Field, Cost>([
  [__Schema.getFields().types, { items: 150 }],
  [__Type.getFields().fields, { items: 10 }],
]);

/** A plugin's list is taken to have an entry for each anniversary, and a list within that one an entry for each life. */
const pluginList = ({ length }: Scale): Cost => ({ items: length > 0 ? length + 1 : MOST_LIVES, scale: { length: 0 } });

function unstatedCost(owner: GraphQLObjectType, field: Field): Gauge['cost'] {
  if (!isListType(getNullableType(field.type))) return ONE_VALUE;
  return isIntrospectionType(owner) ? (INTROSPECTION.get(field) ?? { items: 2 }) : pluginList;
}

export const statedCost = ({ extensions }: Field): Gauge['cost'] | undefined =>
  (extensions.pothosOptions as Partial<Gauge> | undefined)?.cost;

const gauges = new WeakMap<Field, Gauge>();

export function gaugeOf(owner: GraphQLObjectType, field: Field): Gauge {
  const known = gauges.get(field);
  if (known) return known;
  const type = getNamedType(field.type);
  const gauge = {
    cost: statedCost(field) ?? unstatedCost(owner, field),
    type: isLeafType(type) ? undefined : type,
    bytes: type.name === 'String' ? TEXT_BYTES : isLeafType(type) ? NUMBER_BYTES : 3,
  };
  gauges.set(field, gauge);
  return gauge;
}
