// Whether a column's numbers can be temperatures in the unit that was chosen. The unit is never changed silently.
import { Refusal } from '../refusal.ts';
import type { Column } from './column.ts';
import { describeRemoved, type SensorErrors } from './sensor-errors.ts';
import { isTenths, scaleOf, type TemperatureUnit, toCelsius, UNIT_NAMES } from './units.ts';

/** A refusal that names the unit in which the numbers would make sense. */
export class WrongUnit extends Refusal {
  readonly likely: TemperatureUnit;

  constructor(message: string, likely: TemperatureUnit) {
    super(`${message} They seem to be in ${UNIT_NAMES[likely]}. If so, choose that unit.`);
    this.likely = likely;
  }
}

/** Daily means in °C that weather and soil have. */
const [LOWEST_MEAN, HIGHEST_MEAN] = [-60, 45];
const HOTTEST_COMPOST = 80;
/** Changes of the daily mean from one day to the next, in °C, that are rare and that are nearly unknown. */
const [RARE_CHANGE, IMPLAUSIBLE_CHANGE] = [15, 30];
/** The Global Historical Climatology Network keeps these elements in tenths of °C. */
const GHCN_ELEMENT = /^(TAVG|TMAX|TMIN|TOBS|S[NX]\d\d)$/;

interface Checked {
  column: Column;
  unit: TemperatureUnit;
  errors: SensorErrors;
  days: { day: number; mean: number }[];
}

function likelyUnit({ column, unit }: Checked): TemperatureUnit | undefined {
  const numbers = column.values!.filter((value) => Math.abs(value) < 2000).sort();
  const middle = numbers[numbers.length >> 1];
  const tenths: TemperatureUnit[] = column.isWhole ? [unit === 'F' ? 'tenths-F' : 'tenths-C', 'tenths-F'] : [];
  const candidates: (TemperatureUnit | undefined)[] = [column.unit, ...tenths, 'K', 'C', 'F'];
  return candidates.find((other) => {
    const celsius = other && other !== unit ? toCelsius(middle, other) : NaN;
    return celsius >= LOWEST_MEAN && celsius <= HIGHEST_MEAN;
  });
}

function refuse(checked: Checked, cause: string): never {
  const message = `The numbers in ${checked.column.name} are not temperatures in ${UNIT_NAMES[checked.unit]}. ${cause}`;
  const likely = likelyUnit(checked);
  throw likely ? new WrongUnit(message, likely) : new Refusal(message);
}

/** Whole numbers near 0 are possible in degrees and in tenths, so only their changes can tell the two apart. */
function checkForTenths(checked: Checked): string[] {
  const { column, unit, days } = checked;
  if (column.unit && isTenths(column.unit)) refuse(checked, 'The file gives another unit.');
  // Tenths of °F are mostly above 212, and have been refused as impossible.
  if (unit !== 'C' || column.unit === 'F') return [];
  const changes = days.flatMap(({ day, mean }, index) =>
    days[index - 1]?.day === day - 1 ? Math.abs(mean - days[index - 1].mean) : [],
  );
  const implausible = changes.filter((change) => change > IMPLAUSIBLE_CHANGE).length;
  if (!column.unit && implausible > 1 && implausible > changes.length / 10) {
    refuse(checked, `Their daily mean often changes by more than ${IMPLAUSIBLE_CHANGE} °C from one day to the next.`);
  }
  if (days.filter(({ mean }) => mean > HOTTEST_COMPOST).length > days.length / 2) {
    refuse(checked, `Most daily means would be above ${HOTTEST_COMPOST} °C.`);
  }
  const isDoubtful =
    (!column.unit && GHCN_ELEMENT.test(column.heading)) ||
    changes.filter((change) => change > RARE_CHANGE).length > changes.length / 20 ||
    days.some(({ mean }) => mean > HIGHEST_MEAN);
  return isDoubtful ? [`The whole numbers in ${column.name} may be in tenths of °C. If so, choose that unit.`] : [];
}

/** Throws a `Refusal` where the unit cannot be right, and returns notes where it is doubtful. */
export function checkUnit(checked: Checked): string[] {
  const { column, unit, errors, days } = checked;
  // A few impossible temperatures are a sensor's faults, and one or two repeated values are its codes.
  const removed = errors.impossible.count + errors.codes.count;
  if (days.length === 0 || (errors.values.size > 2 && removed > column.readings / 100)) {
    refuse(checked, `It has ${describeRemoved(errors).join(', and ')}.`);
  }
  const notes = column.isWhole && unit === scaleOf(unit) ? checkForTenths(checked) : [];
  if (column.unit && unit !== column.unit) {
    notes.push(`The file gives ${column.name} in ${UNIT_NAMES[column.unit]}, but it is read as ${UNIT_NAMES[unit]}.`);
  }
  return notes;
}
