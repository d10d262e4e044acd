// What this server offers: its methods with their options, its tables, and whether stored data is open.
import type { ResultOf, TadaDocumentNode } from 'gql.tada';
import {
  buildClientSchema,
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLSchema,
  getIntrospectionQuery,
  getNamedType,
  type IntrospectionQuery,
  isEnumType,
  isInputObjectType,
  isNonNullType,
  parse,
} from 'graphql';
import { createContext } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import type { Text } from '../words/language.ts';
import { graphql } from './graphql.ts';
import type { Issue } from './issues.ts';
import { useQuery } from './use-query.ts';

const CATALOG = graphql(`
  query Catalog {
    methods {
      id
      name
      en: description(language: EN)
      indonesian: description(language: ID)
      options(nested: true) {
        name
        isAsAt
        unit
        labelEn: label(language: EN)
        labelId: label(language: ID)
        helpEn: description(language: EN)
        helpId: description(language: ID)
        choices { value en: label(language: EN) indonesian: label(language: ID) }
      }
    }
    tables { id name source imported sexes firstAge lastAge selectPeriod }
    access { tokenRequired storedData }
  }
`);

const INTROSPECTION: TadaDocumentNode<IntrospectionQuery, object> = parse(
  getIntrospectionQuery({ descriptions: false, oneOf: true }),
);

export interface MethodOption {
  readonly name: string;
  readonly label: Text;
  readonly help: Text;
  /** Its GraphQL type without the `!` marks, as in `Int` or `[Float]`. */
  readonly type: string;
  /** Set for an enum. */
  readonly values?: readonly string[];
  /** The words for an enum's values, where it has any. */
  readonly valueLabels: ReadonlyMap<string, Text>;
  readonly required: boolean;
  readonly defaultValue: unknown;
  readonly isAsAt: boolean;
  readonly unit: 'MONEY' | 'SHARE' | null;
  /** Empty unless it is a group. */
  readonly options: readonly MethodOption[];
}

export interface Method {
  readonly id: string;
  readonly name: string;
  readonly description: Text;
  readonly options: readonly MethodOption[];
}

export type Table = ResultOf<typeof CATALOG>['tables'][number];

export interface Catalog {
  readonly schema: GraphQLSchema;
  readonly methods: readonly Method[];
  readonly tables: readonly Table[];
  readonly access: ResultOf<typeof CATALOG>['access'];
  /** False while the tables and the access are being fetched again. */
  readonly isCurrent: boolean;
}

type Listed = ResultOf<typeof CATALOG>['methods'];

/** The options of an input type, whose words are listed under names that start with `prefix`. */
function optionsOf(input: GraphQLInputType, listed: Listed[number]['options'], prefix = ''): MethodOption[] {
  const named = getNamedType(input);
  return Object.values(isInputObjectType(named) ? named.getFields() : {}).flatMap(({ name, type, defaultValue }) => {
    const words = listed.find((option) => option.name === prefix + name);
    if (!words) return [];
    const inner = getNamedType(type);
    return {
      name,
      label: { en: words.labelEn, id: words.labelId },
      help: { en: words.helpEn, id: words.helpId },
      type: String(type).replaceAll('!', ''),
      values: isEnumType(inner) ? inner.getValues().map((value) => value.name) : undefined,
      valueLabels: new Map(words.choices.map(({ value, en, indonesian }) => [value, { en, id: indonesian }])),
      required: isNonNullType(type) && defaultValue === undefined,
      defaultValue,
      isAsAt: words.isAsAt,
      unit: words.unit,
      options: optionsOf(type, listed, `${prefix}${name}.`),
    };
  });
}

function methodsOf(schema: GraphQLSchema, listed: Listed): Method[] {
  const members = (schema.getType('MethodInput') as GraphQLInputObjectType).getFields();
  return listed
    .filter(({ id }) => id in members)
    .map(({ id, name, en, indonesian, options }) => ({
      id,
      name,
      description: { en, id: indonesian },
      options: optionsOf(members[id].type, options),
    }));
}

export function useCatalogQuery(): { catalog?: Catalog; issues: readonly Issue[] } {
  const [types, listing] = [useQuery(INTROSPECTION, {}), useQuery(CATALOG, {})];
  const schema = useMemo(() => types.data && buildClientSchema(types.data, { assumeValid: true }), [types.data]);
  const isCurrent = listing.freshness !== 'pending';
  const catalog = useMemo(() => {
    if (!schema || !listing.data) return undefined;
    return { ...listing.data, schema, methods: methodsOf(schema, listing.data.methods), isCurrent };
  }, [schema, listing.data, isCurrent]);
  return { catalog, issues: [...types.issues, ...listing.issues] };
}

export const CatalogContext = createContext<Catalog | undefined>(undefined);

/** For components inside the app's frame, which shows them only once the catalog has come. */
export const useCatalog = (): Catalog => useContext(CatalogContext) as Catalog;
