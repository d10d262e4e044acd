// Relay connections, paged forward.

import { type Page, type PageRequest, refuse } from '@cadangan/core';
import type { FieldRef, InputFieldMap, ObjectFieldBuilder, ObjectRef } from '@pothos/core';
import { z } from 'zod';
import type { Builder } from '../builder.ts';
import type { Context } from '../context/context.ts';
import type { PageInfo, Store } from '../context/store.ts';
import { type Cost, readAhead, type Size } from '../size/cost.ts';

type Types = Builder['$inferSchemaTypes'];

const DEFAULT_PAGE = 100;
const MAX_PAGE = 10_000;

interface Connection<Node> {
  readonly edges: readonly { readonly cursor: string; readonly node: Node }[];
  readonly pageInfo: PageInfo;
}

interface PageArgs {
  readonly first?: number | null;
  readonly after?: string | null;
}

export interface ConnectionType<Node> {
  readonly nodeName: string;
  readonly ref: ObjectRef<Types, Connection<Node>>;
}

const isPageSize = (first: number): boolean => first >= 0 && first <= MAX_PAGE;

const pageSize = z.custom<number>().superRefine((first, context) => {
  if (isPageSize(first)) return;
  const message = `${first} is not allowed; a page holds 0 to 10,000 items. For more, pass its endCursor as "after".`;
  const id = `${first} tidak diperbolehkan; satu halaman memuat 0 sampai 10.000 butir. Untuk lanjutannya, isi "after" dengan endCursor halaman itu.`;
  context.addIssue({ code: 'custom', message, params: { id } });
});

/** Base64 without padding. Names and digits never give a `+` or a `/`, so it is safe in a URL. */
const cursorOf = (nodeName: string, key: number): string => btoa(`${nodeName}:${key}`).replaceAll('=', '');

function decoded(cursor: string): string {
  try {
    return atob(cursor);
  } catch {
    return '';
  }
}

function keyOf(nodeName: string, cursor: string): number {
  const key = Number(/:(\d{1,9})$/.exec(decoded(cursor))?.[1]);
  if (key >= 0 && cursorOf(nodeName, key) === cursor) return key;
  const shown = JSON.stringify(cursor.slice(0, 60));
  return refuse(['after'], {
    en: `${shown} is not a cursor of this list. Give the endCursor of its previous page, or leave it out to start at the top.`,
    id: `${shown} bukan kursor daftar ini. Isi dengan endCursor halaman sebelumnya, atau kosongkan untuk mulai dari awal.`,
  });
}

export function addPageInfo(builder: Builder): void {
  builder.objectType('PageInfo', {
    description: 'Where a page starts and ends, and whether its list goes on. Lists are paged forward only.',
    fields: (t) => ({
      hasNextPage: t.exposeBoolean('hasNextPage', { description: 'Whether more items follow this page.' }),
      hasPreviousPage: t.exposeBoolean('hasPreviousPage', { description: 'Whether this page follows a cursor.' }),
      startCursor: t.exposeString('startCursor', {
        nullable: true,
        description: 'The cursor of the first item. Null on an empty page.',
      }),
      endCursor: t.exposeString('endCursor', {
        nullable: true,
        description: 'Pass it as `after` to get the next page. Null on an empty page.',
      }),
    }),
  });
}

/** Adds the connection and edge types of `node`. `items` names the nodes in the plural. */
export function addConnection<Node>(
  builder: Builder,
  node: ObjectRef<Types, Node>,
  items: string,
): ConnectionType<Node> {
  const edge = builder.objectRef<Connection<Node>['edges'][number]>(`${node.name}Edge`).implement({
    description: `One item in a page of ${items}.`,
    fields: (t) => ({
      cursor: t.exposeString('cursor', { description: 'Pass it as `after` to get the items that follow this one.' }),
      node: t.field({
        type: node,
        description: 'The item itself.',
        cost: ({ parent }) => ({ known: parent && [parent.node] }),
        resolve: ({ node }) => node as never,
      }),
    }),
  });
  const ref = builder.objectRef<Connection<Node>>(`${node.name}Connection`).implement({
    description: `A page of ${items}.`,
    fields: (t) => ({
      edges: t.field({
        type: [edge],
        description: 'The items on this page.',
        cost: ({ parent, length }) => ({ known: parent?.edges, items: length }),
        resolve: ({ edges }) => edges,
      }),
      pageInfo: t.field({
        type: 'PageInfo',
        description: 'How to get the next page.',
        resolve: ({ pageInfo }) => pageInfo,
      }),
    }),
  });
  return { nodeName: node.name, ref };
}

/** A field that gives one page of a list. Each page is loaded once in a request. */
export function connectionField<Parent, Node>(
  t: Pick<ObjectFieldBuilder<Types, Parent>, 'field' | 'arg'>,
  { nodeName, ref }: ConnectionType<Node>,
  list: {
    description: string;
    /** The limit against which its items count. */
    countsAs?: keyof Size;
    /** The list's length, if its items lead to no more stored data: then a page need not be read to be measured. */
    countOf?(parent: Parent, args: object): number;
    /** What tells this parent's list from another's. */
    keyOf(parent: Parent): readonly unknown[];
    /** Arguments that narrow the list. `load` is given their values. */
    filters?: InputFieldMap;
    load(store: Store, parent: Parent, page: PageRequest, filter: object): Promise<Page<Node>>;
  },
): FieldRef<Types, unknown> {
  function read(parent: Parent, { first, after, ...filter }: PageArgs, { stored }: Context): Promise<Connection<Node>> {
    const data = stored();
    const page = { first: first ?? DEFAULT_PAGE, after: after == null ? null : keyOf(nodeName, after) };
    return data.read([nodeName, ...list.keyOf(parent), page, filter], async (store) => {
      const { items, hasNextPage } = await list.load(store, parent, page, filter);
      const edges = items.map(({ key, node }) => ({ cursor: cursorOf(nodeName, key), node }));
      const ends = { startCursor: edges[0]?.cursor ?? null, endCursor: edges.at(-1)?.cursor ?? null };
      return { edges, pageInfo: { hasNextPage, hasPreviousPage: after != null, ...ends } };
    });
  }

  const pageOf = (length: number): Cost => ({ scale: { length }, ...(list.countsAs && { [list.countsAs]: length }) });

  async function costOf(parent: Parent | undefined, args: PageArgs, context: Context): Promise<Cost> {
    const first = args.first ?? DEFAULT_PAGE;
    if (!isPageSize(first)) return { items: 0 };
    // What a mutation or a subscription gives does not exist yet, so its pages count as full.
    if (!parent) return pageOf(first);
    if (list.countOf) return pageOf(Math.min(first, list.countOf(parent, args)));
    const { known } = await readAhead(() => read(parent, args, context));
    return { ...pageOf(known[0]?.edges.length ?? 0), known };
  }

  return t.field({
    type: ref,
    nullable: true,
    description: list.description,
    args: {
      first: t.arg.int({
        defaultValue: DEFAULT_PAGE,
        description: 'The most items to give, up to 10,000.',
        validate: { schema: pageSize },
      }),
      after: t.arg.string({ description: 'The `endCursor` of the previous page. Leave it out for the first page.' }),
      ...list.filters,
    },
    cost: ({ parent, args, context }) => costOf(parent, args, context),
    resolve: read,
  });
}
