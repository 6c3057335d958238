export const TEMPERATURE_UNITS = ['C', 'F', 'K', 'tenths-C', 'tenths-F'] as const;
export type TemperatureUnit = (typeof TEMPERATURE_UNITS)[number];
type Scale = 'C' | 'F' | 'K';

export const UNIT_NAMES: Record<TemperatureUnit, string> = {
  C: '°C',
  F: '°F',
  K: 'kelvin',
  'tenths-C': 'tenths of °C',
  'tenths-F': 'tenths of °F',
};

const naming = (letter: string, words: string): RegExp =>
  new RegExp(
    String.raw`${words}|(?:[°º˚*\ufffd]|deg(?:rees?)?|grad)[ _.]?${letter}(?![a-z])|[([](?:0[.,]1 ?|o)?${letter}[)\]]|` +
      String.raw`temp(?:erature?)?[ _,.]*${letter}(?![a-z\d])`,
    'i',
  );
const NAMES: [Scale, RegExp][] = [
  ['C', naming('c', 'celsius|centigrade|℃')],
  ['F', naming('f', 'fahrenheit|℉')],
  ['K', naming('k', 'kelvin')],
];
const TENTHS = /tenths?\b|zehntel|dixième|d[eé]cimas|(?<![\d±.,])(0[.,]1|1\/10) ?([°º℃℉]|deg|grad|[CF]\b)|[x×*] ?10\b/i;

/** The unit that a heading or a cell names, unless it names several. */
export function unitNamed(text: string): TemperatureUnit | undefined {
  const start = text.slice(0, 500);
  const named = NAMES.filter(([, name]) => name.test(start)).map(([scale]) => scale);
  if (named.length !== 1) return undefined;
  return named[0] !== 'K' && TENTHS.test(start) ? `tenths-${named[0]}` : named[0];
}

/** A bare letter is a unit in a cell of its own or after a number. In a heading it may as well name a plot. */
export const unitInCell = (cell: string): TemperatureUnit | undefined =>
  unitNamed(cell.replace(/^[-\d., ]*(?=[CFK]$)/i, '°'));

export const isTenths = (unit: TemperatureUnit): boolean => unit.startsWith('tenths');
export const scaleOf = (unit: TemperatureUnit): Scale => unit.at(-1) as Scale;

export function toCelsius(value: number, unit: TemperatureUnit): number {
  if (unit === 'C') return value;
  if (unit === 'K') return value - 273.15;
  const degrees = isTenths(unit) ? value / 10 : value;
  return scaleOf(unit) === 'C' ? degrees : (degrees - 32) / 1.8;
}
