import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readPredationMatrix } from '../../src/tables/predation-matrix.ts';
import { findSheet, openTableFile } from '../../src/tables/table-file.ts';
import { read } from './dated/tables.ts';
import { dateCell, workbook } from './workbooks.ts';

const textOf = async (rows, date1904) => (await openTableFile(workbook({ Soil: rows }, date1904)))[0].contents;

test.each([
  ['0', 44695],
  ['1', 43233],
  ['true', 43233],
])('date cells, where date1904 is %s', async (date1904, serial) => {
  const rows = [
    [dateCell(serial), dateCell(serial), dateCell(0)],
    [dateCell(serial + 1), dateCell(serial + 0.33333333333), dateCell(0.33333333333)],
  ];
  expect(await textOf(rows, date1904)).toBe(
    '2022-05-14\t2022-05-14 00:00:00\t00:00:00\n2022-05-15\t2022-05-14 08:00:00\t08:00:00\n',
  );
});

test('a sheet is read as a logger file, and a message names the row of the sheet', async () => {
  const rows = [['Plot "7"\nnorth'], [], ['date', 'soil (°C)'], [dateCell(44695), 11.234], [dateCell(44696), '12,5']];
  expect(read(await textOf(rows)).means).toEqual({ '2022-05-14': 11.234, '2022-05-15': 12.5 });
  const garbled = await textOf([...rows, [dateCell(44697), '<3']]);
  expect(() => read(garbled)).toThrow(/Line 6: "<3"/);
});

test('a formula gives its stored value or its error, and a number is never ambiguous', async () => {
  const formula = { inner: '<f>0.1+0.2</f><v>0.30000000000000004</v>' };
  const failed = { attributes: 't="e"', inner: '<f>1/0</f><v>#DIV/0!</v>' };
  const emptyText = { attributes: 't="str"', inner: '<f>""</f><v></v>' };
  expect(await textOf([[formula, emptyText, failed]])).toBe('0.3\t\t#DIV/0!\n');
  const matrix = await textOf([
    [null, 'a', 'b'],
    ['a', 0, 1.234],
    ['b', 2, 0],
  ]);
  expect(readPredationMatrix(matrix).matrix.counts.flat()).toEqual([0, 1.234, 2, 0]);
});

test('empty sheets are not offered, and a sheet is found by its name or number', async () => {
  const sheets = await openTableFile(workbook({ Notes: [['a']], Empty: [], Counts: [[1]] }));
  expect(sheets.map(({ name }) => name)).toEqual(['Notes', 'Counts']);
  expect([findSheet(sheets, 'counts'), findSheet(sheets, '2')]).toEqual([sheets[1], sheets[1]]);
  expect(() => findSheet(sheets, 'Soil')).toThrow('There is no sheet "Soil". The workbook has "Notes", "Counts".');
});

describe('refuses', () => {
  const small = workbook({ Soil: [[1]] });
  const declaringMore = Buffer.from(zipSync({ 'xl/worksheets/sheet1.xml': new Uint8Array(9) }, { level: 0 }));
  declaringMore.writeUInt32LE(151 * 2 ** 20, declaringMore.lastIndexOf('PK\x01\x02') + 24);
  test.each([
    [/cell B1 was saved without its result/, workbook({ Soil: [[1, { inner: '<f>A1</f><v></v>' }]] })],
    [/unpacks to more than 150 MB/, declaringMore],
    [/more than 10,000,000 cells/, workbook({ Soil: '<row r="900000"><c r="XFD900000"><v>1</v></c></row>' })],
    [/damaged/, small.subarray(0, 200)],
    [/not an .xlsx workbook/, zipSync({ 'word/document.xml': new Uint8Array(1) })],
    [/workbook is empty/, workbook({ Soil: [] })],
  ])('%s', (message, bytes) => expect(openTableFile(bytes)).rejects.toThrow(message));
});
