// Colour for amounts, safe for colour-blind readers, with little near the page's own colour in either theme.
import { ticks } from 'd3-array';
import { interpolatePuOr, interpolateViridis, interpolateYlGnBu } from 'd3-scale-chromatic';
import { scaleLinear } from 'd3-scale';
import { formatCompact } from '../../analysis/format.ts';

export interface ColorScale {
  /** Where a value lies on the scale, from 0 to 1. */
  place(value: number): number;
  color(place: number): string;
  /** A colour for text on `color(place)`. */
  ink(place: number): string;
  ticks: { value: number; label: string }[];
  /** For a scale that is not linear. */
  name?: string;
  /** It is dark at both ends, so without colour the sign of a value needs a mark of its own. */
  signed?: boolean;
}

const labelled = (values: number[]): ColorScale['ticks'] =>
  values.map((value) => ({ value, label: formatCompact(value) }));
const inkOn = (strength: number): string => (strength > 0.62 ? 'light-dark(#ffffff, #101415)' : 'var(--text)');
const sequential = {
  color: (place: number) =>
    `light-dark(${interpolateYlGnBu(0.1 + 0.88 * place)}, ${interpolateViridis(0.14 + 0.86 * place)})`,
  ink: inkOn,
};

/** By the square root, so that a few animals or a trace of fungus still show beside a crowd. */
export function rootScale(greatest: number): ColorScale {
  const top = greatest > 0 ? greatest : 1;
  const roundDown = (value: number): number => ticks(0, value, 4).at(-1)!;
  const values = [0, roundDown(top / 10), roundDown(top / 2.5), roundDown(top)];
  return {
    ...sequential,
    name: 'square-root scale',
    place: (value) => Math.sqrt(value / top),
    ticks: labelled(values),
  };
}

/** For values above 0 that span orders of magnitude. */
export function logScale(least: number, greatest: number): ColorScale {
  const low = Math.floor(Math.log10(Math.max(least, greatest / 1e6)));
  const high = Math.max(low + 1, Math.log10(greatest));
  const powers = ticks(low, high, 4).filter(Number.isInteger);
  return {
    ...sequential,
    name: 'log scale',
    place: (value) => Math.max(0, (Math.log10(value) - low) / (high - low)),
    ticks: labelled(powers.map((power) => 10 ** power)),
  };
}

/** Leaves out the palest colours, which in grey would look like an empty cell. */
export function greyscaleSafe(scale: ColorScale): ColorScale {
  const darker = (place: number): number => 0.3 + 0.7 * place;
  if (scale.signed) return scale;
  return { ...scale, color: (place) => scale.color(darker(place)), ink: (place) => scale.ink(darker(place)) };
}

const onDark = scaleLinear([0, 0.5, 1], ['#b9a4f5', '#2a2f33', '#f7b04f']);

/** Purple below 0 and orange above. */
export function divergingScale(reach: number): ColorScale {
  return {
    signed: true,
    place: (value) => 0.5 + value / (2 * reach),
    color: (place) => `light-dark(${interpolatePuOr(0.06 + 0.88 * place)}, ${onDark(place)})`,
    ink: (place) => inkOn(Math.abs(2 * place - 1)),
    ticks: labelled(ticks(-reach, reach, 4)),
  };
}

const throughGrey = {
  light: scaleLinear([0, 0.5, 1], ['#542788', '#c4c4c4', '#d95f02']),
  dark: scaleLinear([0, 0.5, 1], ['#b494ff', '#5d6468', '#ffa433']),
};

/** As `divergingScale`, for lines, which must still show at 0. */
export const divergingLineScale = (reach: number): ColorScale => ({
  ...divergingScale(reach),
  color: (place) => `light-dark(${throughGrey.light(place)}, ${throughGrey.dark(place)})`,
});
