// What each stored field will give. A query's pages are read here, and its resolvers then find them already read.
// What a mutation or a subscription gives does not exist yet, so it counts as the most that it could be.
import type { IssuedPolicy } from '@cadangan/core';
import { defaultFieldResolver, type GraphQLField } from 'graphql';
import type { BasisInput } from '../inputs.ts';
import { DEFAULT_PAGE, MAX_PAGE } from '../stored/connection.ts';
import type { Portfolio, Valuation } from '../stored/store.ts';
import { LONGEST_TERM, type Place, type Rule, totalYears } from './calculated.ts';
import type { Group } from './size.ts';

type Field = GraphQLField<unknown, unknown>;
type Paged = Place<{ first: number | null }>;

/** A page that is too large will be refused, and so gives nothing. */
const pageSizeOf = ({ args: { first } }: Paged): number =>
  first == null ? DEFAULT_PAGE : first >= 0 && first <= MAX_PAGE ? first : 0;

/** Runs the field's own resolver on each known parent. A failure gives nothing here; the query will meet it again. */
async function read(
  field: Field,
  place: Place<unknown>,
  seen?: (child: unknown, times: number) => void,
): Promise<Group> {
  const known = new Map<unknown, number>();
  let count = 0;
  for (const [parent, times] of place.parents.known ?? []) {
    let found: unknown;
    try {
      found = await (field.resolve ?? defaultFieldResolver)(parent, place.args, place.context, {
        fieldName: field.name,
      } as never);
    } catch {}
    for (const child of [found ?? []].flat()) {
      known.set(child, (known.get(child) ?? 0) + times);
      count += times;
      seen?.(child, times);
    }
  }
  return { count, length: 0, known };
}

/** Pages whose items lead to more stored data. */
async function readPages(field: Field, place: Paged, measure?: 'storedPolicies'): Promise<Group> {
  const { parents, add } = place;
  if (!parents.known) {
    if (measure) add(measure, parents.count * pageSizeOf(place));
    return { count: parents.count, length: parents.count * pageSizeOf(place) };
  }
  return read(field, place, (page, times) => measure && add(measure, (page as { edges: [] }).edges.length * times));
}

/** Pages that need not be read, since their items lead nowhere and their parent knows how many it has. */
function countPages<Parent>(place: Paged, itemsOf: (parent: Parent) => number): Group {
  const { count, known } = place.parents;
  let length = known ? 0 : count * pageSizeOf(place);
  for (const [parent, times] of known ?? []) length += times * Math.min(pageSizeOf(place), itemsOf(parent as Parent));
  return { count, length };
}

async function valued({ parents, args, context, add }: Place<{ basis: BasisInput }>): Promise<Group> {
  const { count, known } = parents;
  add('policies', count);
  if (!known) return { count, length: count * LONGEST_TERM };
  const inputs = [...known].flatMap(([policy, times]) =>
    new Array(times).fill({ basis: args.basis, ...(policy as IssuedPolicy) }),
  );
  return { count, length: await totalYears(inputs, context) };
}

/** The rule for a field of stored data, if it is one that has a rule. */
export function storedRule(typeName: string, field: Field): Rule | undefined {
  const isPaging = /(Connection\.edges|Edge\.node)$/.test(`${typeName}.${field.name}`);
  switch (isPaging ? field.name : `${typeName}.${field.name}`) {
    case 'Query.node':
    case 'Query.portfolio':
    case 'Query.valuation':
    case 'Valuation.portfolio':
    case 'node':
      return (place: Place) => (place.parents.known ? read(field, place) : place.parents);
    case 'edges':
      return (place: Place) => (place.parents.known ? read(field, place) : { count: place.parents.length, length: 0 });
    case 'Query.portfolios':
    case 'Portfolio.valuations':
      return (place: Paged) => readPages(field, place);
    case 'Portfolio.policies':
      return (place: Paged) => readPages(field, place, 'storedPolicies');
    case 'Portfolio.rejected':
      return (place: Paged) => countPages<Portfolio>(place, ({ rejectedCount }) => rejectedCount);
    case 'Valuation.results':
      return (place: Paged) => countPages<Valuation>(place, ({ portfolio }) => portfolio.policyCount);
    case 'StoredPolicy.valued':
      return valued;
    default:
      return undefined;
  }
}
