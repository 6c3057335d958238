// Units, sensors' error codes and hours.
import { describe, expect, test } from 'vitest';
import { read } from './tables.ts';

const daily = (heading, ...values) =>
  `date,${heading}\n${values.map((value, index) => `2022-05-${14 + index},${value}\n`).join('')}`;
const hourly = (heading, ...values) =>
  `time,${heading}\n${values.map((value, hour) => `2022-05-14 ${hour}:00,${value}\n`).join('')}`;
const meansOf = (...asked) => Object.values(read(...asked).means);

describe('units', () => {
  test.each([
    ['tenths-C', [153, 148, 161, 139], [15.3, 14.8, 16.1, 13.9], /tenths of °C/],
    ['tenths-C', [53, -18, 41, 27], [5.3, -1.8, 4.1, 2.7], /tenths of °C/],
    ['tenths-C', [92, 98, 101, 95], [9.2, 9.8, 10.1, 9.5], /tenths of °C/],
    ['tenths-C', [-99, -200, -9999, -153], [-9.9, -20, -15.3], /tenths of °C/],
    ['tenths-F', [500, 590, 680], [10, 15, 20], /tenths of °F/],
    ['K', [285.15, 286.65, 284.4], [12, 13.5, 11.25], /kelvin/],
  ])('%s %j is read when chosen, and named when °C is chosen', (unit, values, means, named) => {
    const file = daily('T', ...values);
    expect(meansOf(file, 2, { unit })).toEqual(means);
    expect(() => read(file, 2, { unit: 'C' })).toThrow(named);
  });

  test.each([
    ['soil (K)', 285.15, 12],
    ['Temp (0.1 °C)', 12, 1.2],
    ['T in tenths of degrees Celsius', 12, 1.2],
    ['Temp °C x10', 12, 1.2],
    ['Temp (0.1 °C)', 12.5, 12.5],
    ['Temp ±0.1 °C', 12, 12],
  ])('the heading %s makes %d into %d °C', (heading, value, celsius) => {
    expect(meansOf(daily(heading, value))).toEqual([celsius]);
  });

  test('whole degrees are read without remark, and doubtful ones with a note', () => {
    expect(read(daily('T', 12, 18, 9, -2)).notes).toEqual([]);
    expect(read(daily('TAVG', 12, 18)).notes).toEqual([expect.stringMatching(/may be in tenths/)]);
    expect(read(daily('T', 55, 61, 58)).notes).toEqual([expect.stringMatching(/may be in tenths/)]);
    expect(() => read(daily('T (0.1 °C)', 12, 18), 2, { unit: 'C' })).toThrow(/tenths of °C/);
  });
});

describe('error codes', () => {
  test.each([85, 99.9, -88.8, -127, -40, -46.85])(
    '%d °C among ordinary readings is left out, with its line',
    (code) => {
      const { means, notes } = read(hourly('°C', 11.5, code, code, 12.5));
      expect(means).toEqual({ '2022-05-14': 12 });
      expect(notes).toEqual([expect.stringMatching(new RegExp(`^Left out: 2 readings.*from ${code} on line 3`))]);
    },
  );

  test('the power-on code is named, in any unit and at the start of the file', () => {
    const { means, notes } = read(hourly('°F', 185, 50, 59));
    expect([means, notes]).toEqual([{ '2022-05-14': 12.5 }, [expect.stringMatching(/power-on code of a DS18B20/)]]);
    expect(() => read(hourly('°C', 85, 85))).toThrow(/error code/);
  });

  test('the same values are kept where the weather reaches them', () => {
    expect(read(hourly('°C', 78.5, 85, 76.5))).toMatchObject({ means: { '2022-05-14': 80 }, notes: [] });
    expect(read(hourly('°C', -35.5, -40, -38.5))).toMatchObject({ means: { '2022-05-14': -38 }, notes: [] });
    expect(meansOf(hourly('°F', 85, 87))).toEqual([30]);
  });

  test('a jump to any other value is kept, with a warning', () => {
    const { means, notes } = read(hourly('°C', 11.5, 60, 12.5));
    expect([means, notes]).toEqual([{ '2022-05-14': 28 }, [expect.stringMatching(/^Kept.*from 60 on line 3/)]]);
  });
});

describe('hours', () => {
  const rows = (date, hours) =>
    [14, 15].flatMap((day) => hours.map((hour, index) => `${date}${day};${hour};${day + index}.5\n`)).join('');

  test.each([
    ['Data;Hora UTC;T\n', ['0100 UTC', '1300 UTC']],
    ['Data;Hora (UTC);T\n', ['0100', '1300']],
    ['Date;X;T\n', ['01Z', '13Z']],
    ['', ['0', '12']],
    ['', ['1200', '2400']],
  ])('%j above %j', (headings, hours) => {
    expect(meansOf(headings + rows('2022/05/', hours), 3)).toEqual([15, 16]);
  });

  test('an EnergyPlus file, whose columns have no headings', () => {
    const hours = Array.from(
      { length: 24 },
      (_, hour) => `2022,5,14,${hour + 1},0,?,${hour < 12 ? '10.0' : '14.0'},6.0,70`,
    );
    const { means, notes } = read(['COMMENTS 2,', 'DATA PERIODS,1,1,Data,Saturday,5/14,5/14', ...hours].join('\n'), 7);
    expect([means, notes]).toEqual([{ '2022-05-14': 12 }, [expect.stringMatching(/Column 4 .* read as the hour/)]]);
  });

  test('depths with no heading are not read as hours', () => {
    expect(() => read(rows('2022/05/', [5, 10, 20]), 3)).toThrow(/long form.*give it the heading "hour"/);
  });
});
