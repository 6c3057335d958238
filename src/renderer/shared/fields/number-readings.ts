// What a typed number with commas or points can mean.
import { tidy } from '../../../tables/values.ts';

const ONE_SEPARATOR = /^([+−-]?[1-9]\d{0,2})([.,])(\d{3})$/;
const COMMAS_FOR_THOUSANDS = /^[+−-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const POINTS_FOR_THOUSANDS = /^[+−-]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/;

export const usesDecimalComma = (): boolean => (0.5).toLocaleString().includes(',');

export interface Readings {
  thousands: string;
  decimal: string;
}

/**
 * Both meanings of a number such as `1,500`. The app itself writes decimal points, so `2.623` is in doubt only where
 * the number must be whole, where it ends in a needless 0, or where the computer's language has decimal commas.
 */
export function ambiguousReadings(
  text: string,
  whole = false,
  decimalComma = usesDecimalComma(),
): Readings | undefined {
  const [, before, separator, after] = ONE_SEPARATOR.exec(tidy(text)) ?? [];
  if (!separator || (separator === '.' && !whole && !decimalComma && !after.endsWith('0'))) return undefined;
  return { thousands: before + after, decimal: `${before}.${after}`.replace(/\.?0+$/, '') };
}

/** `1,500,000` and `1.500,5` have only one meaning. Any other text is returned as it is. */
export function withoutThousandsSeparators(text: string): string {
  const number = tidy(text);
  if (ONE_SEPARATOR.test(number)) return text;
  if (COMMAS_FOR_THOUSANDS.test(number)) return number.replaceAll(',', '');
  return POINTS_FOR_THOUSANDS.test(number) ? number.replaceAll('.', '') : text;
}
