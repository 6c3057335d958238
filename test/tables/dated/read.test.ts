import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findDateOrders, isoDate, readDatedTable, Refusal } from '../../../src/tables/dated/index.ts';
import { numberIn } from '../../../src/tables/cells.ts';
import { parseClock } from '../../../src/tables/time/stamps.ts';
import { read, tableOf } from './tables.ts';

const lines = (...rows) => `${rows.join('\n')}\n`;
const MEANS = { '2021-04-13': 4.5, '2021-04-14': -1.25 };
const CLEAN = lines('Date,Temp °C', '2021-04-13,4.5', '2021-04-14,-1.25');

describe('the same two days, however they are written', () => {
  test.each([
    ['13.4.2021', '14.4.2021'],
    ['13. 04. 2021 9:05', '14. 04. 2021 9:05'],
    ['4/13/21 1:00:00 PM', '4/14/21 12:00:00 AM'],
    ['21.04.13 11:00:00 odp.', '21.04.14 11:00:00 dop.'],
    ['2021-04-13T23:30:00.5-08:00', '2021-04-14T00:30:00Z'],
    ['2021/4/13 24:00', '2021/4/14 24:00'],
    ['20210413', '2021041406'],
    ['13-apr-2021', '14APR21'],
    ['"Tuesday, April 13, 2021"', '"Apr 14th, 2021 3 pm"'],
    ['13 avril 2021', '2021年4月14日'],
  ])('%s', (first, second) => {
    expect(read(lines('when,t', `${first},4.5`, `${second},-1.25`)).means).toEqual(MEANS);
  });

  test.each([
    ['no headings', 3, lines('7;2021.04.13 00:00;4,5;', '8;2021.04.14 00:00;-1,25;')],
    ['tabs and CR', 2, 'Date\tT\r2021-04-13\t4,500\r2021-04-14\t−1,250'],
    ['spaces', 4, lines('  03 2021-04-13 10:00    4.5', '  03 2021-04-14 10:00  -1.25')],
    ['bars and padding', 2, lines('Date | T', ' 2021-04-13 | 4.5 ', ' "2021-04-14" | "-1.25"')],
    ['year, month and day', 4, lines('DY,MO,YEAR,T', '13,4,2021,4.5', '14,Apr,2021,-1.25')],
    ['the day of the year', 3, lines('YEAR,DOY,T', '2021,103,4.5', '2021,104,-1.25')],
    ['newest first', 2, lines('Date,T', '14/04/2021,-1.25', '', ',', '13/04/2021,4.5')],
    ['titles with dates and a stray quote', 2, `"Plot" 7\nExported,2022-01-01\n2022-01-01,\n\n${CLEAN}`],
    ['a heading and a remark that wrap', 2, lines('Date,"T\n°C",Note', '2021-04-13,4.5,"a\nb"', '2021-04-14,-1.25,')],
    ['a date that never changes', 3, lines('Set,Read,T', '2020-01-01,2021-04-13,4.5', '2020-01-01,2021-04-14,-1.25')],
    ['R’s row names', 3, lines('"date" "t"', '"1" 2021-04-13 4.5', '"2" 2021-04-14 -1.25')],
    ['Fahrenheit', 2, lines('Date,"Temp, (*F)"', '2021-04-13,40.1', '2021-04-14,29.75')],
    ['units in the cells', 2, lines('Date,T', '2021-04-13,40.1 °F', '2021-04-14,29.75 °F')],
    ['full-width digits', 2, CLEAN.replace('-1.25', '－１．２５')],
    ['UTF-16', 2, Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['Latin-1', 2, Buffer.from(CLEAN, 'latin1')],
    ['two downloads joined', 2, CLEAN + CLEAN],
  ])('%s', (_, column, file) => {
    expect(read(file, column).means).toEqual(MEANS);
  });

  test.each([
    [/spreadsheet’s count/, 2, lines('Date,T', '44299.5,4.5', '44300,-1.25')],
    [/seconds since 1970, in UTC/, 2, lines('time,T', '1618272000,4.5', '1618444799,-1.25')],
    [/1 to 3 are read as year, month and day/, 4, lines('2021 4 13 4.5', '2021 4 14 -1.25')],
    [/both the separator and the decimal/, 2, lines('Date,T,RH', '2021-04-13,4,5,80,1', '2021-04-14,-1,25,79,0')],
    [/Column 3 has others/, 2, lines('UTC,T,Local', '2021-04-13,4.5,2021-04-12', '2021-04-14,-1.25,2021-04-13')],
    [/1 line with no date.*"Mean 1.6" on line 4/, 2, `${CLEAN}Mean,1.6\n`],
    [/1 cell of text.*"ERR" on line 4/, 2, `${CLEAN}2021-04-15,ERR\n`],
    [/1 reading outside -90 to 100 °C, from -888 on line 4/, 2, `${CLEAN}2021-04-15,-888\n`],
    [/Line 3, the last, is incomplete/, 2, '2021-04-13;4.5;1\n2021-04-14;-1.25;1\n2021-04-15;1'],
    [/stamped at midnight/, 2, lines('2021-04-13 00:00;4.5', '2021-04-14 00:00;-1.25')],
  ])('with the note %s', (note, column, file) => {
    expect(read(file, column)).toMatchObject({ means: MEANS, notes: [expect.stringMatching(note)] });
  });

  test('missing values are not readings, and need no note', () => {
    const codes = [
      '',
      ' ',
      'NaN',
      '"NAN"',
      'NA',
      '#N/A',
      '-',
      '-99',
      '-99.000',
      '-200',
      '-999',
      '-9999.0',
      '7999',
      '-7999',
    ];
    const file = CLEAN + lines(...codes.flatMap((code) => [`2021-04-14,${code}`, `2021-04-15,${code}`]));
    const { means, notes } = read(file);
    expect([means, notes]).toEqual([MEANS, []]);
  });
});

test.each([
  ['12:30 AM', 0.5],
  ['12:30:00 p.m.', 12.5],
  ['01:30:00 odp.', 13.5],
  ['下午 1:30', 13.5],
  ['1:30 PM EST', 13.5],
  ['13.30', 13.5],
  ['13:30 +0200', 13.5],
  ['13', NaN],
  ['25:00', NaN],
  ['1:30 or so', NaN],
])('the clock %s', (text, hours) => expect(parseClock(text) / 3600).toBe(hours));

test('a number is read to the same bits as by Number, with either decimal mark', async () => {
  const same = (text) => void expect([numberIn(text), numberIn(text.replace('.', ','))]).toEqual([+text, +text]);
  const texts = fc.stringMatching(/^-?[1-9]\d{0,8}(\.\d{1,9})?$/);
  await fc.assert(fc.property(texts, same), { seed: 1, numRuns: 500 });
  expect(['', '-', '.', '-,', '1.2.3', '1-'].map((text) => numberIn(text))).toEqual(Array(6).fill(NaN));
});

describe('the order of dates', () => {
  const ordersOf = (...dates) => findDateOrders(tableOf(lines(...dates.map((date) => `${date};1.5`))).dates);

  test('is the one with the smallest steps, and the others are offered', () => {
    expect(ordersOf('04.08.21', '04.09.21')).toEqual({
      likeliest: 'mdy',
      possible: [
        { order: 'mdy', first: '2021-04-08', last: '2021-04-09' },
        { order: 'ymd', first: '2004-08-21', last: '2004-09-21' },
        { order: 'dmy', first: '2021-08-04', last: '2021-09-04' },
      ],
    });
    expect(ordersOf('21.04.09', '21.04.08').likeliest).toBe('ymd');
    expect(ordersOf('11/10/12 1:00 PM', '12/10/12 1:00 PM').likeliest).toBe('dmy');
  });

  test('is left open where the dates favour none', () => {
    expect(ordersOf('01/02/2021').likeliest).toBeUndefined();
    expect(ordersOf('01/01/2021', '01/07/2021', '01/01/2022', '01/07/2022').likeliest).toBeUndefined();
    expect(ordersOf('02/02/2021').possible).toHaveLength(1);
  });

  test('can be overruled, but not into a date that does not exist', () => {
    expect(read('01/02/2021;3\n', 2, { order: 'mdy' }).means).toEqual({ '2021-01-02': 3 });
    expect(() => read('13/02/2021;3\n', 2, { order: 'mdy' })).toThrow(/Line 1: "13\/02\/2021".*month, day, year/);
  });
});

test.each([
  ['F', lines('"TOA5","x"', 'TIMESTAMP,T107', 'TS,Deg F', ',Avg')],
  ['C', lines('T2M_MAX  Highest (F)', 'T2M   Temperature (C)', '-END-', 'Date,T2M')],
  ['F', lines('Date,temp_f')],
  [undefined, lines('Date,F')],
  [undefined, lines('Date,Plot 3C')],
  [undefined, lines('Alarm: 85 °C', '', 'Date,Value')],
])('the unit is %s under %j, and never comes from the values', (unit, head) => {
  expect(tableOf(`${head}2021-04-13,71.5\n2021-04-14,72.5\n`).columns[1].unit).toBe(unit);
});

test('a column of units gives the unit, and overruling it is noted', () => {
  const file = lines('Date,Unit,Value', '2021-04-13,F,50');
  expect(read(file, 3).means).toEqual({ '2021-04-13': 10 });
  expect(read(file, 3, { unit: 'C' }).notes).toEqual(['The file gives column 3 (Value) in °F, but it is read as °C.']);
});

test('a thousands mark is told from a decimal one by the rest of the table', () => {
  const file = lines('Date;T;Count', '2021-04-13;4.5;2,035', '2021-04-14;4.5;1,200.5');
  expect(read(file, 3, { unit: undefined }).means).toEqual({ '2021-04-13': 2035, '2021-04-14': 1200.5 });
});

test.each([
  [5, ['Year,DOY,Hour,Min,T', '2021,103,1,30,1', '2021,103,13,30,8', '2021,103,1,30,3', '2021,103,1,30,2']],
  [3, ['Date,Time,T', '2021-04-13,1:30 AM,1', '2021-04-13,1:30 PM,8', '2021-04-13,01:30,3', '2021-04-13,1:30,2']],
])('a repeated time counts once, with the mean of its rows', (column, rows) => {
  const { days, notes } = read(lines(...rows), column);
  expect(days).toMatchObject([{ mean: 5, readings: 2 }]);
  expect(notes).toEqual([expect.stringMatching(/repeated in 2 rows, from line 4/)]);
});

const hourly = (from, to) =>
  Array.from({ length: to - from }, (_, index) => {
    const hour = from + index;
    return `${isoDate(18_730 + Math.floor(hour / 24))} ${hour % 24}:00,${(hour % 24) + 0.5}`;
  });

test('part days are those that span less of the day than the rest', () => {
  const parts = (rows) => read(lines(...rows)).days.map(({ isPart }) => isPart);
  expect(parts(hourly(15, 80))).toEqual([true, false, false, true]);
  expect(read(lines(...hourly(0, 54), ...hourly(72, 120))).notes).toEqual([
    expect.stringMatching(/some hours.*1 day.*2021-04-15/),
  ]);
  expect(parts(hourly(1, 48))).toEqual([false, false]);
  expect(parts(hourly(0, 96).filter((row) => / (9|15):/.test(row)))).toEqual([false, false, false, false]);
});

test('the order of the rows changes nothing', async () => {
  const rows = hourly(5, 90);
  const { days } = read(lines(...rows));
  const shuffled = fc.shuffledSubarray(rows, { minLength: rows.length });
  await fc.assert(
    fc.property(shuffled, (mixed) => void expect(read(lines(...mixed)).days).toEqual(days)),
    { seed: 1, numRuns: 10 },
  );
});

test('a long file is read in steps, and its lines are counted across them', () => {
  const file = ['When,T °C,Note', ...hourly(0, 12_000).map((row) => `${row},"a\r\nb"`), ''].join('\r\n');
  const shares = [...readDatedTable(Buffer.from(file))];
  expect(new Set(shares).size).toBeGreaterThan(4);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  const { days } = read(Buffer.from(file, 'latin1'));
  expect(days.map(({ mean, readings }) => [mean, readings])).toEqual(Array(500).fill([12, 24]));
  expect(() => read(`${file}2022-13-01,1,\r\n`)).toThrow(/^Line 24002: /);
});

describe('refusals name the place and the cause', () => {
  const twice = (a, b) => ['13', '14'].flatMap((day) => [`2021-04-${day},${a},${day}`, `2021-04-${day},${b},5`]);
  test.each([
    [/file is empty/, ' \n'],
    [/Excel document/, 'PK\x03\x04'],
    [/No table of dates/, lines('a,b', '1,2')],
    [/has no readings/, lines('Date;T;Event', '19.03.2025 15:20;;Logged')],
    [/no readings in column 2 \(T\)/, lines('Date,T,U', '2021-04-13,-999,1.5')],
    [/no column 3: the table has 2/, CLEAN, 3],
    [/dates or times in column 1/, CLEAN, 1],
    [/Line 1: There is text in column 2/, lines('2021-04-13,warm,1')],
    [/Line 4: "2021-02-30" is not a date/, `${CLEAN}2021-02-30,1\n`],
    [/Line 2: "2021-04-1x" is not a date/, CLEAN.replace('13', '1x')],
    [/Line 3: .*numbers but no date/, lines('Date,T', '2021-04-13,1', ',2', '2021-04-14,3')],
    [/Line 3: "\(1.25\)" in column 2 .* not a plain number/, CLEAN.replace('-1.25', '(1.25)')],
    [/Line 4: A quote is not closed/, `${CLEAN}2021-04-15,"1\n2021-04-16,1\n`],
    [/Line 4: A second table/, CLEAN + CLEAN.replace('°C', '°F')],
    [/Line 3: This row has 2 cells, and most have 3/, lines('20210413 1 2', '20210414 1 2', '20210415 2')],
    [/Line 4: This row has 3 cells/, `${CLEAN}2021-04-15,1.5,2.5\n`],
    [/Line 2: The comma seems to be both/, lines('Date,T,RH', '2021-04-13,4,5,80')],
    [/Line 2: The comma seems to be both/, lines('Date,T,Event', '2021-04-13,4,5,')],
    [/partly in °C and partly in °F/, lines('Date,Unit,Value', '2021-04-13,C,5', '2021-04-14,F,41'), 3],
    [/long form.*column 2 \(what\): "TMAX", "RAIN"/, lines('date,what,value', ...twice('TMAX', 'RAIN')), 3],
    [/long form.*column 2 \(depth\): 5, 20/, lines('date,depth,value', ...twice(5, 20)), 3],
    [/not temperatures in °C.*278.1 on line 1/, lines('2021-04-13;278.1', '2021-04-14;279.4')],
  ])('%s', (message, file, column = 2) => {
    expect(() => read(file, column)).toThrow(message);
  });

  test('past 200 MB, by its size alone', () => {
    expect(() => tableOf(new Uint8Array(200 * 2 ** 20 + 1))).toThrow(/200.1 MB, and the limit is 200 MB/);
  });

  test('a damaged file is read or refused, and never crashes the reader', async () => {
    const file = lines('Title', 'Year,Month,Day,Time,T,Date', '2021,4,13,1:00,4.5,13/4/21', '2021,4,14,2:00,5,14/4/21');
    const damage = fc.tuple(fc.nat(file.length), fc.nat(12), fc.constantFrom(...',;" \n\r\t0-.:', '', '99999'));
    const survives = (edits) => {
      const text = edits.reduce((before, [at, cut, put]) => before.slice(0, at) + put + before.slice(at + cut), file);
      try {
        expect(read(text, 5, { order: 'dmy' }).days.every(({ day, mean }) => Number.isFinite(day + mean))).toBe(true);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    };
    await fc.assert(fc.property(fc.array(damage, { maxLength: 4 }), survives), { seed: 1, numRuns: 500 });
  });
});
