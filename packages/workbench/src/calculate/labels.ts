// The API's messages name its input fields, as in "use floorAtZero". On the page those fields have labels.
import type { Method } from '../api/catalog.ts';
import type { Issue } from '../api/issues.ts';
import { language, words } from '../words/language.ts';

export function withLabels(message: string, methods: readonly Method[]): string {
  const { policy, basis, check } = words();
  const labels = new Map([
    ...methods.flatMap(({ options }) => options.map(({ name, label }) => [name, label[language.value]] as const)),
    ...Object.entries({ ...policy.plans, ...policy.timings }),
    ['premiumTerm', policy.premiumTerm],
    ['interestByYear', basis.interestByYear],
    ['firstDuration', check.firstDuration],
  ]);
  // Only camelCase and SNAKE_CASE, which cannot be ordinary words.
  return message.replace(/\b([a-z]+[A-Z]\w*|[A-Z]+_[A-Z_]+)\b/g, (name) =>
    labels.has(name) ? `“${labels.get(name)}”` : name,
  );
}

export const labeled = (issues: readonly Issue[], methods: readonly Method[]): Issue[] =>
  issues.map((issue) => ({
    ...issue,
    message: { ...issue.message, [language.value]: withLabels(issue.message[language.value], methods) },
  }));
