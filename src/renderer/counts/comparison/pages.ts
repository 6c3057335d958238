import { range } from 'd3-array';

export const PANELS_ON_A_PAGE = 9;

/** The value of a page is the index of its first panel. */
export const pagesOf = (panels: number): { value: number; label: string }[] =>
  range(0, panels, PANELS_ON_A_PAGE).map((first) => ({
    value: first,
    label: `${first + 1} to ${Math.min(first + PANELS_ON_A_PAGE, panels)} of ${panels}`,
  }));
