export const TEMPERATURE_UNITS = ['C', 'F'] as const;
export type TemperatureUnit = (typeof TEMPERATURE_UNITS)[number];

const naming = (letter: string, words: string): RegExp =>
  new RegExp(
    String.raw`${words}|(?:[°º˚*\ufffd]|deg(?:rees?)?|grad)[ _.]?${letter}(?![a-z])|[([]o?${letter}[)\]]|` +
      String.raw`temp(?:erature?)?[ _,.]*${letter}(?![a-z\d])`,
    'i',
  );
const NAMES = { C: naming('c', 'celsius|centigrade|℃'), F: naming('f', 'fahrenheit|℉') };

/** The unit that a heading or a cell names, unless it names both. */
export function unitNamed(text: string): TemperatureUnit | undefined {
  const named = TEMPERATURE_UNITS.filter((unit) => NAMES[unit].test(text.slice(0, 500)));
  return named.length === 1 ? named[0] : undefined;
}

/** A bare letter is a unit in a cell of its own or after a number. In a heading it may as well name a plot. */
export const unitInCell = (cell: string): TemperatureUnit | undefined =>
  unitNamed(cell.replace(/^[-\d., ]*(?=[CF]$)/i, '°'));

export const toCelsius = (value: number, unit: TemperatureUnit): number => (unit === 'C' ? value : (value - 32) / 1.8);
