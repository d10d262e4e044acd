// Parsing, within limits. Validation takes time that grows with the square of repeated fields and fragments, and
// execution writes fragments out, so both are bounded here, before either runs.
import {
  type DocumentNode,
  type FragmentDefinitionNode,
  GraphQLError,
  Kind,
  parse,
  type SelectionSetNode,
  type Source,
} from 'graphql';
import { requestRefusal } from './errors.ts';
import { type Limits, overLimit } from './limits.ts';

export function fragmentsOf({ definitions }: DocumentNode): Record<string, FragmentDefinitionNode> {
  const fragments: Record<string, FragmentDefinitionNode> = Object.create(null);
  for (const node of definitions) if (node.kind === Kind.FRAGMENT_DEFINITION) fragments[node.name.value] = node;
  return fragments;
}

/** Comparing two fields costs about this share of running one. */
const COMPARISON = 0.1;

/** The fields of a document once its fragments are written out. It stops at the first limit that is passed. */
function expandedSize(document: DocumentNode, limits: Limits): number {
  const fragments = fragmentsOf(document);
  let size = 0;

  function count(earlierAlike: number): void {
    size += 1 + earlierAlike * COMPARISON;
    if (size > limits.tokens) throw requestRefusal(overLimit(limits, 'tokens'));
  }

  function visitLevel(sets: SelectionSetNode[], depth: number): void {
    if (depth > limits.depth) throw requestRefusal(overLimit(limits, 'depth'));
    const fields = new Map<string, { times: number; sets: SelectionSetNode[] }>();
    const spread = new Set<string>();
    // A fragment's selections join `sets`, and so are met later in this loop.
    for (const { selections } of sets) {
      for (const node of selections) {
        if (node.kind === Kind.FIELD) {
          const key = (node.alias ?? node.name).value;
          const field = fields.get(key) ?? { times: 0, sets: [] };
          fields.set(key, field);
          count(field.times++);
          if (node.selectionSet) field.sets.push(node.selectionSet);
        } else if (node.kind === Kind.INLINE_FRAGMENT) {
          count(0);
          sets.push(node.selectionSet);
        } else if (!spread.has(node.name.value) && fragments[node.name.value]) {
          count(spread.size);
          spread.add(node.name.value);
          sets.push(fragments[node.name.value].selectionSet);
        }
      }
    }
    for (const field of fields.values()) if (field.sets.length > 0) visitLevel(field.sets, depth + 1);
  }

  for (const node of document.definitions) if ('selectionSet' in node) visitLevel([node.selectionSet], 1);
  return size;
}

export interface Parsed extends DocumentNode {
  /** With fragments written out. */
  readonly fields: number;
}

export function parseWithin(source: string | Source, limits: Limits): Parsed {
  try {
    const document = parse(source, { maxTokens: limits.tokens });
    return Object.assign(document, { fields: expandedSize(document, limits) });
  } catch (error) {
    // The parser recurses, so a few thousand open brackets overflow the stack.
    if (error instanceof RangeError) throw requestRefusal(overLimit(limits, 'depth'));
    const isTooLong = error instanceof GraphQLError && error.message.endsWith('Parsing aborted.');
    throw isTooLong ? requestRefusal(overLimit(limits, 'tokens')) : error;
  }
}
