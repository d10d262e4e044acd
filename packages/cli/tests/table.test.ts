import { describe, expect, test } from 'vitest';
import { byAge, workbook, xtbml } from '../../files/tests/made-up-files.ts';
import { loadTables } from '../../server/src/table-folders.ts';
import { cadangan, folderWith } from './command-line.ts';

const YEARS = 'Year,Age,qx\n2020,30,0.1\n2020,31,0.2\n2021,30,0.3\n2021,31,0.4\n';

describe('cadangan table', () => {
  test('prints clean CSV, and on standard error how the file was read', async () => {
    const { code, stdout, stderr } = await cadangan(['table', 'examples/files/tables/contoh.csv']);
    expect(code).toBe(0);
    expect(stdout).toMatch(/^age,male,female\n0,0.00054,0.00053\n(\d+,[\d.]+,[\d.]+\n){109}110,1,1\n$/);
    expect(stderr).toContain('note: Read with a decimal comma');
  });

  test('reads a workbook from standard input, with the choices given', async () => {
    const file = workbook({
      Old: [
        ['age', 'qx'],
        [30, 0.1],
      ],
      New: [
        ['age', 'A', 'B'],
        [30, 0.2, 0.3],
      ],
    });
    const args = ['table', '-', '--sheet', 'New', '--column', 'male=A', '--column', 'female=B'];
    expect(await cadangan(args, file)).toMatchObject({ code: 0, stdout: 'age,male,female\n30,0.2,0.3\n' });
  });

  test('a refusal names the flag that settles it', async () => {
    const stderr = expect.stringMatching(/^error: standard input: .*2020, 2021.*--year\.\n$/);
    expect(await cadangan(['table', '-'], YEARS)).toMatchObject({ code: 1, stdout: '', stderr });
    expect((await cadangan(['table', '-', '--year', '2021'], YEARS)).stdout).toBe('age,qx\n30,0.3\n31,0.4\n');
  });

  test('takes ages, filters and codes from its flags', async () => {
    const bare = ['table', '-', '--first-age', '0', '--set', 'sex=female'];
    expect((await cadangan(bare, 'qx\n0.1\n0.2')).stdout).toBe('age,female\n0,0.1\n1,0.2\n');
    const stacked = ['table', '-', '--delimiter', '~', '--only', 'smoker=S', '--code', 'sex:H=male'];
    expect((await cadangan(stacked, 'age~sex~smoker~qx\n30~H~N~0.1\n30~H~S~0.2')).stdout).toBe('age,male\n30,0.2\n');
  });

  test('--sheet is not that of the female file', async () => {
    const sheet = (rate) => [
      ['age', 'qx'],
      [30, rate],
    ];
    const file = `${folderWith({ both: workbook({ Pria: sheet(0.2), Wanita: sheet(0.1) }) })}/both`;
    const args = ['table', file, '--sheet', 'Pria', '--female-file', file];
    expect(await cadangan(args)).toMatchObject({ code: 1, stderr: expect.stringContaining('with --female-sheet') });
    expect((await cadangan([...args, '--female-sheet', 'Wanita'])).stdout).toBe('age,male,female\n30,0.2,0.1\n');
  });

  test('pairs a file for each sex, unless they are swapped', async () => {
    const folder = folderWith({
      m: xtbml(byAge({ 30: 0.2 }), { name: 'Made-up, Male' }),
      f: xtbml(byAge({ 30: 0.1 }), { name: 'Made-up, Female' }),
    });
    const paired = (first, second) => cadangan(['table', `${folder}/${first}`, '--female-file', `${folder}/${second}`]);
    expect((await paired('m', 'f')).stdout).toBe('age,male,female\n30,0.2,0.1\n');
    expect(await paired('f', 'm')).toMatchObject({ code: 1, stderr: expect.stringMatching(/\/f: .*swapped/) });
  });

  test('a missing file is one plain line', async () => {
    const stderr = 'error: Cannot read nowhere.csv: no such file or directory.\n';
    expect(await cadangan(['table', 'nowhere.csv'])).toMatchObject({ code: 1, stderr });
  });
});

describe('--tables', () => {
  test('takes any format under any extension, and passes over what Excel and Windows leave', async () => {
    const folder = folderWith({
      'a.txt': Buffer.from('\ufeffUsia\tqx\r\n30\t0,1', 'utf16le'),
      'b.csv': workbook({
        A: [
          ['age', 'qx'],
          [30, 0.2],
        ],
      }),
      'c.xml': xtbml(byAge({ 30: 0.3 })),
      '~$b.xlsx': 'lock',
      'Thumbs.db': 'pictures',
      '.DS_Store': 'views',
      'old/d.csv': 'nothing',
    });
    const tables = (await loadTables([folder], console)).filter(({ origin }) => origin === 'FOLDER');
    expect(tables.map(({ id, unisex }) => [id, ...unisex.qx])).toEqual([
      ['a', 0.1],
      ['b', 0.2],
      ['c', 0.3],
    ]);
  });

  test.each([
    [{ 'a.csv': 'age,qx\n30,x' }, /a\.csv: Row 2/],
    [{ 'a.csv': YEARS }, /a\.csv: .*\n--tables takes no options.*cadangan table FILE/],
    [{ 'tmi-2019.csv': 'age,qx\n30,0.1' }, /already a table with the id tmi-2019/],
  ])('a file that cannot be used stops the start: %j', async (files, cause) => {
    await expect(loadTables([folderWith(files)], console)).rejects.toThrow(cause);
  });

  test('prints a table’s warnings, and none of its other notes', async () => {
    const warnings = [];
    await loadTables([folderWith({ 'mine.csv': 'Rates per 1000\n\nage,qx\n30,0.5' })], {
      warn: (text) => warnings.push(text),
    });
    expect(warnings).toEqual([expect.stringMatching(/mine\.csv: The title speaks of rates per 1,000/)]);
  });
});
