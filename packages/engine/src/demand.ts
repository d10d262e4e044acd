import type { Size } from '@cadangan/schema';
import type { GraphQLError } from 'graphql';
import { requestRefusal } from './errors.ts';
import { type Limits, overLimit, type RequestLimit } from './limits.ts';

/** What one request asks for: an operation, or a batch of them. None runs until all have been measured. */
export class Demand {
  readonly size: Size = { policies: 0, storedPolicies: 0, calculations: 0, rows: 0, answerBytes: 0 };
  /** False once any operation is a mutation or a subscription. */
  onlyQueries = true;
  isBatch = false;
  private tokens = 0;
  private refusal: GraphQLError | undefined = undefined;
  private readonly limits: Limits;
  private readonly unmeasured = new Set<object>();
  private readonly waiting: (() => void)[] = [];

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** An operation is known by its context. */
  expect(operation: object): void {
    this.unmeasured.add(operation);
  }

  /** The operation has been measured, or has failed before that. */
  settle(operation: object): void {
    this.unmeasured.delete(operation);
    if (this.unmeasured.size === 0) for (const goOn of this.waiting.splice(0)) goOn();
  }

  addTokens(count: number): void {
    this.tokens += count;
    this.check(undefined);
  }

  /** Throws if `more`, on top of what is asked for already, passes a limit. That refuses every operation. */
  readonly check = (more: Size | undefined): void => {
    const limit = this.refusal ? undefined : this.limitPassed(more);
    if (limit) this.refusal = requestRefusal(overLimit(this.limits, limit));
    if (this.refusal) throw this.refusal;
  };

  /** Counts an operation in, waits for the others, and throws if together they pass a limit. */
  async add(operation: object, size: Size): Promise<void> {
    for (const measure of Object.keys(size) as (keyof Size)[]) this.size[measure] += size[measure];
    this.settle(operation);
    if (this.unmeasured.size > 0) await new Promise<void>((goOn) => this.waiting.push(goOn));
    this.check(undefined);
  }

  private limitPassed(more: Size | undefined): RequestLimit | undefined {
    const { limits, size } = this;
    const total = (measure: keyof Size): number => size[measure] + (more?.[measure] ?? 0);
    if (this.tokens > limits.tokens) return 'tokens';
    if (total('policies') > limits.policies || total('storedPolicies') > limits.policies) return 'policies';
    if (total('rows') > limits.rows) return 'rows';
    if (total('calculations') > limits.calculations) return 'calculations';
    const answerLimit = this.onlyQueries ? 'answerBytes' : 'mutationAnswerBytes';
    return total('answerBytes') > limits[answerLimit] ? answerLimit : undefined;
  }
}
