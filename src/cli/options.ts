import { InvalidArgumentError } from 'commander';
import { parseNumber } from '../tables/values.ts';

export const EXIT_BAD_INPUT = 2;

/** R prints 100000 as 1e+05, and Python a float as 100000.0. */
const DECIMAL = /^\s*\d+(\.\d*)?(e[+-]?\d+)?\s*$/i;

/** A parser for an option that takes a whole number from `min` to `max`. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (!DECIMAL.test(text) || !Number.isInteger(value) || value < min || value > max) {
      throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
    }
    return value;
  };
}

export function celsius(text: string): number {
  const value = parseNumber(text) ?? NaN;
  if (!(value >= -20 && value <= 60)) throw new InvalidArgumentError('Give a temperature from -20 to 60 °C.');
  return value;
}
