// A table is in memory, so each choice that a refusal would offer is tried first.
import { InputError, type Issue } from '@cadangan/core';
import { gather } from '../messages.ts';
import type { Row } from '../sheets/sheet.ts';
import type { TableAnswers } from './answers.ts';

/** About a second's work. */
const MOST_CELLS_TRIED = 1_000_000;
const TRIED = ['columns', 'only', 'codes', 'firstAge'];

/**
 * The refusal with only those choices that give a table or lead to another question. Where none does, the reason why
 * the first fails is added.
 */
export function withWorkingChoices(
  { issues }: InputError,
  rows: readonly Row[],
  answers: TableAnswers,
  read: (answers: TableAnswers) => unknown,
): InputError {
  const cellCount = rows.reduce((sum, { cells }) => sum + cells.length, 0);
  const choiceCount = issues.reduce((sum, { choices = [] }) => sum + choices.length, 0);
  if (cellCount * choiceCount > MOST_CELLS_TRIED) return new InputError(issues);
  return new InputError(
    issues.flatMap(({ choices, ...issue }): Issue[] => {
      const [option] = issue.path;
      if (!choices || !TRIED.includes(String(option))) return [{ ...issue, ...(choices && { choices }) }];
      const faults = choices.map(({ value }) => {
        const found: Issue[] = [];
        gather(found, () => read({ ...answers, [option]: value }));
        return found.filter((fault) => !fault.choices);
      });
      const working = choices.filter((_, at) => faults[at].length === 0);
      return working.length > 0 ? [{ ...issue, choices: working }] : [issue, ...faults[0]];
    }),
  );
}
