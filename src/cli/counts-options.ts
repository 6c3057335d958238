// The flags of `weaver counts`: one for each choice that the Counts screen offers.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { LIMITS } from '../params/limits.ts';
import * as choices from '../tables/counts/choices.ts';
import { dayOfIsoDate } from '../tables/time/calendar.ts';
import { parseNumber } from '../tables/values.ts';
import { wholeNumber } from './options.ts';

function positive(text: string): number {
  const value = text.includes(',') ? NaN : (parseNumber(text) ?? NaN);
  if (!(value > 0 && value < 1e12)) throw new InvalidArgumentError('Give a number above 0, such as 19.6.');
  return value;
}

function date(text: string): string {
  if (Number.isNaN(dayOfIsoDate(text))) throw new InvalidArgumentError('Give a date such as 2024-05-01.');
  return text;
}

const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];
const oneOf = (flag: string, help: string, values: readonly string[]): Option => new Option(flag, help).choices(values);
const row = wholeNumber(0, LIMITS.countsRows);

export const withCountsOptions = (command: Command): Command =>
  command
    .option('--json', 'print JSON; default: the tidy CSV')
    .option('--day-zero <date>', 'the date of day 0, for a table with dates', date)
    .option('--sheet <name>', 'the sheet of a workbook that has several')
    .addOption(oneOf('--shape <shape>', 'a row for each count, or a column for each species or date', choices.SHAPES))
    .option('--heading-row <n>', 'the row of headings; 0 if there is none', row)
    .option('--treatment <columns>', 'numbers from 1, ranges such as 3-9 or headings, with commas between; or none')
    .option('--replicate <columns>', 'the jar, box, plot or core')
    .option('--time <column>', 'days, weeks or dates')
    .option('--species <columns>', 'the names of species')
    .option('--stage <column>', 'adults, juveniles or eggs')
    .option('--count <columns>', 'the counts')
    .option('--area-column <column>', 'the area of each sample')
    .option('--ignore <columns>', 'columns that get no role')
    .option('--time-row <n>', 'the row of dates or days, where they run across the table', row)
    .option('--treatment-row <n>', "the row that gives each such column's treatment", row)
    .option('--replicate-row <n>', "the row that gives each such column's replicate", row)
    .option('--day <n>', 'the day of all counts, for a table with no time', wholeNumber(0, LIMITS.days))
    .addOption(oneOf('--time-unit <unit>', 'the unit of times that are plain numbers', choices.TIME_UNITS))
    .addOption(oneOf('--date-order <order>', 'where a date such as 4/5/2016 is unclear', ['ymd', 'dmy', 'mdy']))
    .addOption(oneOf('--decimal-mark <mark>', 'where a number such as 1,250 is unclear', ['.', ',']))
    .addOption(oneOf('--blank-labels <meaning>', 'rows with a blank treatment, time or species', choices.BLANK_LABELS))
    .addOption(oneOf('--blank-counts <meaning>', 'counts that are blank or NA; default: missing', choices.BLANK_COUNTS))
    .addOption(
      oneOf('--spellings <meaning>', 'names such as Control and control; default: different', choices.SPELLINGS),
    )
    .addOption(oneOf('--absent-rows <meaning>', 'default: not-counted', choices.ABSENT_ROWS))
    .addOption(oneOf('--repeated-rows <meaning>', 'default: replicates', choices.REPEATED_ROWS))
    .addOption(oneOf('--unit <unit>', 'densities are turned back into counts', choices.COUNT_UNITS))
    .option('--area <cm2>', 'the area of every sample; default: the whole world', positive)
    .addOption(new Option('--core-diameter <cm>', 'gives that area').argParser(positive).conflicts('area'))
    .addOption(oneOf('--area-unit <unit>', 'the unit of the column of areas', choices.AREA_UNITS))
    .option(
      '--name <name=species>',
      'the species for a name, such as "Acari=mite1 + mite2"; "Acari=" leaves it out',
      repeated,
    )
    .option('--stage-of <name=stage>', 'the stage of a name, or of a word in the column of stages', repeated);
