import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { csvLine, parseNumber, readTable, RowSplitter } from '../src/index.ts';

async function numbersOf(text, skip = 0) {
  const table = await readTable(text, 'a.csv');
  return table.rows.slice(skip).map(({ line, cells }) => cells.map((cell) => table.number(cell, { line })));
}

const rowsOf = (text) => new RowSplitter(',').push(text.split('\n'), true);

describe('readTable', () => {
  it.each([
    ['commas', '-1.5,1200.25\n2,0.125'],
    ['commas and spaces', '-1.5, 1200.25\n 2, 0.125\n'],
    ['commas and tabs', '-1.5,\t1200.25\n2,\t0.125'],
    ['semicolons', '-1.5;1200.25\n2;0.125'],
    ['tabs', '-1.5\t1200.25\n2\t0.125'],
    ['aligned columns', '  -1.5  1200.25\n     2    0.125'],
    ['tabs and spaces mixed', '-1.5\t1200.25\n2 0.125'],
    ['no-break spaces', '-1.5\u00a0\u00a01200.25\n2\u00a00.125'],
    ['decimal commas', '-1,5;1200,25\n2;0,125'],
    ['decimal commas and spaces', '-1,5 1200,25\n2,0 0,125'],
    ['quoted decimal commas', '"-1,5","1200,25"\n"2","0,125"'],
    ['thousands commas', '-1.5,"1,200.25"\n2,0.125'],
    ['thousands points', '-1,5;1.200,25\n2;0,125'],
    ['thousands spaces', '-1,5;1\u00a0200,25\n2;0,125'],
    ['a sep= line', 'sep=|\n-1.5|1200.25\n2|0.125'],
    ['typographic signs', '\u22121.5,1.20025E+03\n２,1.25e\u22121'],
    ['blank rows and a code fence', '```csv\n-1.5,1200.25\n\n  \n,\n2,0.125\n```\n'],
  ])('reads %s', async (_, text) => {
    expect(await numbersOf(text)).toEqual([
      [-1.5, 1200.25],
      [2, 0.125],
    ]);
  });

  it('keeps titles and line numbers, and is not misled by their punctuation', async () => {
    const { rows } = await readTable('Pohang, Korea, 2008\n\nheight;note\n5;a, b\n7;run 1 of 2 on day 3', 'a.csv');
    expect(rows.map(({ line }) => line)).toEqual([1, 3, 4, 5]);
    expect(rows[2].cells).toEqual(['5', 'a, b']);
  });

  it('keeps the empty cells between tabs', async () => {
    expect(await numbersOf('1\t\t3\n4\t5\t6')).toEqual([
      [1, undefined, 3],
      [4, 5, 6],
    ]);
  });

  it('settles 1,234 and 1.234 by the other numbers', async () => {
    expect(await numbersOf('1,234;0,5')).toEqual([[1.234, 0.5]]);
    expect(await numbersOf('1,234;1,013.5')).toEqual([[1234, 1013.5]]);
    expect(await numbersOf('1.234;1.013,5')).toEqual([[1234, 1013.5]]);
    expect(await numbersOf('1.234;7')).toEqual([[1.234, 7]]);
  });

  it.each(['1,234;7', '1.234;0,5', '1,234;0.5'])('names both readings of %s', async (text) => {
    await expect(numbersOf(text)).rejects.toThrow(/^a\.csv:1: .* could mean 1\.234 or 1234/);
  });

  it('refuses text in a number', async () => {
    await expect(numbersOf('1,2\n3,about 4')).rejects.toThrow('a.csv:2: "about 4" is not a number.');
  });
});

describe('parseNumber', () => {
  it('reads plain numbers', () => {
    expect(['0', ' -5 ', '+.5', '1e3', '\u22122.', '\u00a07'].map(parseNumber)).toEqual([0, -5, 0.5, 1000, -2, 7]);
  });

  it.each(['', ' ', '-', '0x10', '1,5', '1e999', 'Infinity', 'NaN', '5 m', '10²', '1 2'])('refuses "%s"', (text) => {
    expect(parseNumber(text)).toBeUndefined();
  });
});

describe('RowSplitter', () => {
  it('reads quotes, and a line break inside them', () => {
    expect(
      rowsOf('a,b,c\n1, "x ""y"", z",\n2,"two\nlines",3\n4,5" gun,6').map(({ line, cells }) => [line, cells]),
    ).toEqual([
      [1, ['a', 'b', 'c']],
      [2, ['1', 'x "y", z', '']],
      [3, ['2', 'two\nlines', '3']],
      [5, ['4', '5" gun', '6']],
    ]);
  });

  it.each(['a,b\n"1,2\n3,4\n5",6', 'a,b\n"1,2\n"3","4"\n5,6', 'a,b\n1,"2\n\n'])('loses no row of %j', (text) => {
    expect(rowsOf(text).map((row) => row.hasUnclosedQuote)).toEqual([false, true, false, false]);
  });
});

describe('csvLine', () => {
  it('keeps numbers as numbers and missing values empty', () => {
    expect(csvLine([-5, '-5', '+1.5e3', '007', '-', null, undefined, NaN, -0])).toBe('-5,-5,+1.5e3,007,-,,,,0');
  });

  it('keeps text from running as a formula', () => {
    expect(csvLine(['=1+1', '-2+3', '@x', ' =A1', '+a,b', 'a;=1'])).toBe(`'=1+1,'-2+3,'@x,' =A1,"'+a,b","a;=1"`);
  });

  it('writes what reads back the same', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', '1', ' ', ',', '"', ';', '\n', 'é'), maxLength: 8 });
    const readsBack = (cells) => void expect(rowsOf(csvLine(cells)).map((row) => row.cells)).toEqual([cells]);
    fc.assert(fc.property(fc.array(cell, { minLength: 1 }), readsBack), { seed: 1, numRuns: 500 });
  });
});
