// Finds how much a request asks for, before any of it is computed.
// It walks the query once, carrying counts of objects in place of the objects.
import {
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLAbstractType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getArgumentValues,
  isAbstractType,
  Kind,
  type OperationDefinitionNode,
  SchemaMetaFieldDef,
  type SelectionSetNode,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
} from 'graphql';
import { collectSubfields } from 'graphql/execution/collectFields.js';
import type { Context } from '../context/context.ts';
import type { Cost, Scale, Size } from './cost.ts';
import { gaugeOf, ONE_VALUE } from './gauge.ts';

/** A valid operation, with its variables coerced. */
export interface Request {
  readonly schema: GraphQLSchema;
  readonly operation: OperationDefinitionNode;
  readonly fragments: Record<string, FragmentDefinitionNode>;
  readonly variables: Record<string, unknown>;
  readonly context: Context;
}

/** All the objects that an answer will hold at one place in the query. */
class Group implements Scale {
  count = 0;
  length = 0;
  lives = 0;
  inputBytes = 0;
  /** Each of them, if they have been read. */
  known: unknown[] | undefined = undefined;

  /** Takes in what a field gives when it is answered `times` times, for parents of this scale. */
  add({ items = 1, scale, known }: Cost, times: number, parents: Scale): this {
    const count = Math.round((known?.length ?? items) * times);
    if (!(count > 0)) return this;
    this.count += count;
    const share = count / this.count;
    this.length += share * ((scale?.length ?? parents.length) - this.length);
    this.inputBytes += share * ((scale?.inputBytes ?? parents.inputBytes) - this.inputBytes);
    this.lives = Math.max(this.lives, scale?.lives ?? parents.lives);
    if (!known) return this;
    this.known ??= [];
    for (const object of known) this.known.push(object);
    return this;
  }
}

const META_FIELDS = new Map([SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef].map((def) => [def.name, def]));
const NOTHING: Readonly<Size> = { policies: 0, storedPolicies: 0, calculations: 0, rows: 0, answerBytes: 0 };
const MEASURES = Object.keys(NOTHING) as (keyof Size)[];
const UNREAD = [undefined];

class Measure {
  size = { ...NOTHING };
  private readonly request: Request;
  private readonly check: (size: Size) => void;

  constructor(request: Request, check: (size: Size) => void) {
    this.request = request;
    this.check = check;
  }

  async object(
    type: GraphQLObjectType,
    nodes: readonly { selectionSet?: SelectionSetNode }[],
    parents: Group,
  ): Promise<void> {
    const { schema, fragments, variables, context } = this.request;
    const { length, lives, inputBytes } = parents;
    for (const [key, same] of collectSubfields(schema, fragments, variables, type, nodes as FieldNode[])) {
      const name = same[0].name.value;
      const field = type.getFields()[name] ?? META_FIELDS.get(name);
      const { cost, type: given, bytes } = gaugeOf(type, field);
      if (cost === ONE_VALUE && !given) {
        this.addBytes(parents.count * (key.length + 3 + bytes));
        continue;
      }
      let args: unknown;
      try {
        if (field.args.length > 0) args = getArgumentValues(field, same[0], variables);
      } catch {
        // The field will fail when it is run, and so give nothing.
        continue;
      }
      const children = new Group();
      const each = (typeof cost === 'function' && parents.known) || UNREAD;
      const times = parents.count / each.length;
      for (const parent of each) {
        const found = typeof cost === 'function' ? cost({ args, parent, context, length, lives, inputBytes }) : cost;
        const stated = found instanceof Promise ? await found : found;
        children.add(stated, times, parents);
        this.charge(stated, times);
      }
      this.addBytes(parents.count * (key.length + 3) + children.count * bytes);
      if (!given || children.count === 0) continue;
      await (isAbstractType(given)
        ? this.largest(given, same, children)
        : this.object(given as GraphQLObjectType, same, children));
    }
  }

  private addBytes(bytes: number): void {
    this.size.answerBytes += bytes;
    this.check(this.size);
  }

  private charge(cost: Cost, times: number): void {
    for (const measure of MEASURES) {
      const amount = cost[measure] ?? 0;
      // A plugin's NaN would otherwise lift the limit. Rounding undoes the error in a mean.
      if (!(amount > 0)) continue;
      this.size[measure] += Math.round(amount * times);
      this.check(this.size);
    }
  }

  /** Objects that may be of several types count as the type of which most is asked; those already read, as their own. */
  private async largest(abstract: GraphQLAbstractType, nodes: readonly FieldNode[], parents: Group): Promise<void> {
    const { schema, context } = this.request;
    if (parents.known) {
      for (const object of parents.known) {
        const name = (await abstract.resolveType?.(object, context, {} as never, abstract)) as string;
        const alone = new Group().add({ known: [object] }, 1, parents);
        await this.object(schema.getType(name) as GraphQLObjectType, nodes, alone);
      }
      return;
    }
    const types = schema.getPossibleTypes(abstract);
    const asksAlike = nodes.every((node) => node.selectionSet?.selections.every(({ kind }) => kind === Kind.FIELD));
    if (asksAlike) return this.object(types[0], nodes, parents);
    const before = this.size;
    const most = { ...before };
    for (const type of types) {
      this.size = { ...before };
      await this.object(type, nodes, parents);
      for (const measure of MEASURES) most[measure] = Math.max(most[measure], this.size[measure]);
    }
    this.size = most;
  }
}

/** The size of a request. `check` is shown the size so far at every step, and throws to end the walk. */
export async function measure(request: Request, check: (size: Size) => void): Promise<Size> {
  const { schema, operation } = request;
  const walk = new Measure(request, check);
  const root = new Group().add({ known: [{}] }, 1, new Group());
  await walk.object(schema.getRootType(operation.operation) as GraphQLObjectType, [operation], root);
  return walk.size;
}
