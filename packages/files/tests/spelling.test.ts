import { expect, test } from 'vitest';
import { pairTables } from '../src/index.ts';
import { portfolioOf, refusalOf, tableOf } from './reading.ts';

const spelling = { columns: '--column', dateOrder: '--date-order', DAY_FIRST: 'day-first', MONTH_FIRST: 'month-first' };
const HEADER = 'id,plan,UP,start date,age,dob';

test("a refusal and a rejected row name options in the caller's spelling", async () => {
  const { text } = await refusalOf(portfolioOf(`${HEADER}\nA,whole life,5,03/04/2020,30,`, { spelling }));
  expect(text).toContain('Set --date-order to day-first or month-first.');
  const { faults } = await portfolioOf(`${HEADER}\nA,whole life,5,2020-04-03,30,1970-01-01`, { spelling });
  expect(faults[0]).toContain('the one to use in --column.');
});

test("the file's own words are never respelled", async () => {
  const { text } = await refusalOf(tableOf('age,the option columns,DAY_FIRST\n30,0.1,0.2', { spelling }));
  expect(text).toMatch(/with --column .*"the option columns", "DAY_FIRST"/);
});

test('a doubt about the figures is a warning, also in a pair of files', async () => {
  const table = await tableOf('Rates per 1000\n\nage,qx\n30,0.5\n31,0.6');
  const warnings = pairTables(table, table).notes.filter(({ warning }) => warning);
  expect(warnings.map(({ code }) => code)).toEqual(['TITLE_SAYS_PER_MILLE', 'TITLE_SAYS_PER_MILLE', 'SAME_RATES']);
});
