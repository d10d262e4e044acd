// What the page reads from people and writes for spreadsheets and papers.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gridAsCsv, gridAsHtml } from '../src/grid/grid.ts';
import { readColumn } from '../src/numbers/column.ts';
import { itemsOf, listFromCells } from '../src/numbers/list.ts';
import { asTyped, fractionOf, parseNumber } from '../src/numbers/parse.ts';
import { sidesOf, workingAsLatex } from '../src/working/latex.ts';

describe('a typed number', () => {
  it.each([
    ['100.000.000', 'amount', ',', 1e8],
    ['Rp 1.250.000,50', 'amount', ',', 1250000.5],
    ['Rp. 250.000,-', 'amount', ',', 250000],
    ['100,000,000', 'amount', '.', 1e8],
    ['5,75', 'percent', ',', 5.75],
    ['5.125 %', 'percent', '.', 5.125],
    ['2,7e-6', 'decimal', ',', 2.7e-6],
    ['3%', 'float', '.', 0.03],
    ['2,5%', 'share', ',', 0.025],
    ['0,1', 'share', ',', 0.1],
    ['2,5', 'share', ',', { fault: 'ambiguous', small: 0.025, large: 2.5 }],
    ['2.5%', 'share', ',', { fault: 'otherStyle', meant: 0.025 }],
    ['2,5%', 'amount', ',', { fault: 'notNumber' }],
    ['5.75', 'percent', ',', { fault: 'otherStyle', meant: 5.75 }],
    ['100.000.000', 'amount', '.', { fault: 'otherStyle', meant: 1e8 }],
    ['250.000', 'amount', '.', { fault: 'ambiguous', small: 250, large: 250000 }],
    ['1.124', 'decimal', ',', { fault: 'ambiguous', small: 1.124, large: 1124 }],
    ['35.5', 'integer', '.', { fault: 'notWhole' }],
    ['1.00.000', 'amount', ',', { fault: 'notNumber' }],
    ['100 juta', 'amount', ',', { fault: 'notNumber' }],
    ['1e999', 'decimal', '.', { fault: 'notNumber' }],
  ] as const)('%s as %s with the mark %s', (text, notation, mark, expected) => {
    expect(parseNumber(text, notation, mark)).toEqual(expected);
  });

  it('is read back as it is shown', () => {
    const values = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer().map((whole) => whole / 1000),
      fc.nat(9999).map((whole) => whole / 1000),
    );
    const notations = fc.constantFrom('decimal', 'percent', 'amount', 'float');
    fc.assert(
      fc.property(values, notations, fc.constantFrom('.', ','), (value, notation, mark) => {
        expect(parseNumber(asTyped(value, notation, mark), notation, mark)).toBe(value + 0);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  it('becomes the very fraction that would be written in a query', () => {
    expect([5.75, 1.1, 0.07].map(fractionOf)).toEqual([0.0575, 0.011, 0.0007]);
  });
});

describe('a list', () => {
  it.each([
    ['Lapse\r\n10%\r\n5,75 %\r\n', ['10%', '5,75 %']],
    ['Tahun\tBiaya\n1\t150.000\n2\t100 000', ['150.000', '100 000']],
    ['2019\t6\n2020\t4,5', ['6', '4,5']],
    ['1\n2\n3', ['1', '2', '3']],
    ['Lapse\t0,1\t0,05', ['0,1', '0,05']],
    ['\n0,5\n0,9', 'gap'],
    ['1\t0,1\n2\t\n3\t0,3', 'gap'],
    ['3\t0,5\n4\t0,9', 'severalColumns'],
    ['0,1\t0,5\n0,2\t0,9', 'severalColumns'],
  ])('pasted as %j', (cells, expected) => {
    expect(itemsOf(listFromCells(cells))).toEqual(expected);
  });

  it.each([
    ['0.4, 0.1 5 %', ['0.4', '0.1', '5%']],
    ['Rp 1.000; 2.000;', ['Rp 1.000', '2.000']],
    ['150 000', 'spaced'],
    ['', []],
  ])('typed as %j', (text, expected) => {
    expect(itemsOf(text)).toEqual(expected);
  });
});

describe('a pasted column', () => {
  it.each([
    ['250.000\n1.250.000', { values: [250000, 1250000] }],
    ['250.000\n1.25', { values: [250, 1.25] }],
    ['Cadangan\r\n(1.500,25)\r\n-\r\n\r\nRp 7,5\r\n', { values: [-1500.25, 0, null, 7.5] }],
    ['t\tV\n0\t0\n1\t12.5', { values: [0, 12.5], firstYear: 0 }],
    ['1\t10\n3\t30\n4\t40', { values: [10, null, 30, 40], firstYear: 1 }],
    ['1\t10\n5\t?', { fault: 'notNumber', line: 2, cell: '?' }],
    ['1.5\t2.5\t3.5', { values: [1.5, 2.5, 3.5] }],
    ['250.000\n500.000', { fault: 'ambiguous', cell: '250.000', readings: { '.': 250, ',': 250000 } }],
    ['1.5\n2,5', { fault: 'mixedStyles' }],
    ['#DIV/0!\n5', { fault: 'notNumber', line: 1, cell: '#DIV/0!' }],
    ['1\t35\t10\n2\t36\t20', { fault: 'severalColumns' }],
  ])('%j', (text, expected) => {
    expect(readColumn(text)).toEqual(expected);
  });
});

describe('an exported table', () => {
  const grid = { columns: [{ title: 'a;"b"' }, { title: '<i>' }], rows: [['=1+1', -1234.5]] };

  it('keeps text from becoming a formula or another cell', () => {
    expect(gridAsCsv(grid, ',')).toBe('\uFEFF"a;""b""";<i>\r\n\'=1+1;-1234,5\r\n');
  });

  it('keeps text from becoming markup', () => {
    expect(gridAsHtml(grid, ',')).toContain(`<td>&lt;i></td></tr><tr><td>'=1+1</td><td x:num="-1234.5"`);
  });
});

describe('a line of working', () => {
  const line = {
    label: '5% of a_x',
    symbol: 'P',
    formula: 'S q',
    substitution: '1000000 \\cdot 0.0123456',
    value: 12345.6,
  };

  it('takes the decimal mark of the language, and groups only whole digits', () => {
    expect(sidesOf(line, ',')).toEqual(['P', 'S q', '1\\,000\\,000 \\cdot 0{,}0123456', '12\\,345{,}6']);
  });

  it('escapes its label', () => {
    expect(workingAsLatex([line], '.')).toContain('\\text{5\\% of a\\_x}');
  });
});
