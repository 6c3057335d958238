// Finds the numbers in a column of temperatures that a sensor wrote in place of a measurement.
import { counted, Tally } from '../refusal.ts';

/** No air or soil has been measured outside these, in °C. */
export const [COLDEST, HOTTEST] = [-90, 100];
export const isPossible = (celsius: number): boolean => celsius >= COLDEST && celsius <= HOTTEST;

/** Only compost and the Antarctic pass these, and gradually. Codes such as 85, 99.9 and −88.8 lie beyond them. */
const [EXTREME_COLD, EXTREME_HEAT] = [-70, 80];
/** What common thermistors and chips give when they are disconnected: the lower end of their range. */
const RANGE_ENDS = [-39.6, -39.7, -40, -40.1, -45, -46.85, -50, -55];
const DS18B20_POWER_ON = 85;

/** How many °C a reading must be from both of its neighbours. A value that real weather can have needs more. */
const [EXTREME_JUMP, JUMP] = [10, 25];

const equals = (a: number, b: number): boolean => Math.abs(a - b) < 0.006;
const isExtreme = (celsius: number): boolean => celsius <= EXTREME_COLD || celsius >= EXTREME_HEAT;
const mayBeCode = (celsius: number): boolean =>
  isExtreme(celsius) || (celsius < -39 && RANGE_ENDS.some((end) => equals(end, celsius)));

function isCode(celsius: number, neighbours: number[]): boolean {
  if (neighbours.length === 0) return equals(celsius, DS18B20_POWER_ON);
  return neighbours.every((other) => Math.abs(other - celsius) > (isExtreme(celsius) ? EXTREME_JUMP : JUMP));
}

export interface SensorErrors {
  impossible: Tally;
  codes: Tally;
  /** The different values of those two, up to three. */
  values: Set<number>;
  /** Single readings far from both neighbours that are no known code. They are kept. */
  spikes: Tally;
  hasPowerOnCode: boolean;
}

/**
 * Replaces impossible temperatures and error codes with NaN. `celsius` is in order of time, and `place` gives the line
 * and the text of one of its entries. A code is compared with the nearest readings that cannot be codes.
 */
export function removeSensorErrors(celsius: Float64Array, place: (index: number) => [number, string]): SensorErrors {
  const [impossible, codes, spikes] = [new Tally(), new Tally(), new Tally()];
  const errors = { impossible, codes, spikes, values: new Set<number>(), hasPowerOnCode: false };
  let [before, next] = [NaN, 0];
  for (let index = 0; index < celsius.length; index++) {
    const value = celsius[index];
    while (next <= index || (next < celsius.length && mayBeCode(celsius[next]))) next++;
    const after = next < celsius.length ? celsius[next] : NaN;
    if (!mayBeCode(value)) {
      if (Math.abs(value - before) > JUMP && Math.abs(value - after) > JUMP && Math.abs(before - after) <= JUMP) {
        spikes.add(...place(index));
      }
      before = value;
    } else if (!isPossible(value) || isCode(value, [before, after].filter(Number.isFinite))) {
      (isPossible(value) ? codes : impossible).add(...place(index));
      errors.hasPowerOnCode ||= equals(value, DS18B20_POWER_ON);
      if (errors.values.size < 3) errors.values.add(value);
      celsius[index] = NaN;
    }
  }
  return errors;
}

const from = ({ text, line }: Tally): string => `from ${text} on line ${line}`;

/** What was removed, as phrases such as `2 readings outside −90 to 100 °C, from 255 on line 7`. */
export function describeRemoved({ impossible, codes }: SensorErrors): string[] {
  return [
    impossible.count > 0 &&
      `${counted(impossible.count, 'reading')} outside ${COLDEST} to ${HOTTEST} °C, ${from(impossible)}`,
    codes.count > 0 && `${counted(codes.count, 'reading')} with the value of a sensor’s error code, ${from(codes)}`,
  ].filter((phrase) => phrase !== false);
}

export function sensorNotes(errors: SensorErrors): string[] {
  const { spikes, hasPowerOnCode } = errors;
  const notes = describeRemoved(errors).map((phrase) => `Left out: ${phrase}.`);
  if (hasPowerOnCode) notes.push(`${notes.pop()} 85 °C (185 °F) is the power-on code of a DS18B20 sensor.`);
  if (spikes.count > 0) {
    const what = `${counted(spikes.count, 'reading')} more than ${JUMP} °C from the readings before and after`;
    notes.push(`Kept, but doubtful: ${what}, ${from(spikes)}. If that is a sensor’s error, empty the cell.`);
  }
  return notes;
}
