// A last survivor's function is `A(x) + A(y) − A(xy)`, and likewise for more lives.
import type { LifeFunctions } from './life-functions.ts';
import { type Expression, joined, type Operand, tex } from './working.ts';

/** Every choice of one or more of `count` lives, the smaller first. */
function subsetsOf(count: number): number[][] {
  const lives = Array.from({ length: count }, (_, life) => life);
  const subsets = Array.from({ length: 2 ** count - 1 }, (_, k) => lives.filter((life) => ((k + 1) >> life) & 1));
  return subsets.sort((one, other) => one.length - other.length);
}

/**
 * `ofPart` gives the function of one joint status, or false where it is 0. After issue, each is weighted by the
 * chance that its status holds, given that any life is alive. Undefined for any status but a last survivor.
 */
export function byJointLives(
  functions: LifeFunctions,
  t: number,
  ofPart: (part: LifeFunctions) => Operand | false,
): Expression | undefined {
  if (!functions.notation.isLastSurvivor) return undefined;
  const anyAlive = functions.survival(0, t);
  if (anyAlive.value < 1e-250) return undefined;
  const terms = subsetsOf(functions.policy.lives.length).flatMap((lives) => {
    const part = functions.ofLives(lives);
    const value = ofPart(part);
    if (value === false) return [];
    const weighted = t === 0 ? value : tex`\frac{${part.survival(0, t)}}{${anyAlive}} \cdot ${value}`;
    return [lives.length % 2 === 1 ? ' + ' : ' - ', weighted];
  });
  return terms.length > 0 ? joined(terms.slice(1), '') : undefined;
}
