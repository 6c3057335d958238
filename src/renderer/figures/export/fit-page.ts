// Chooses the height of an exported picture, where the user has not.
import { type Legibility, legibilityOf, PAGE_HEIGHT_MM } from './legibility.ts';
import type { Page } from './page.ts';

export interface FittedPage extends Page, Legibility {
  /** Of the picture, without its title and legend. */
  pictureHeightMm: number;
  warnings: string[];
}

export type DrawPage = (heightMm: number) => Promise<Page & { warnings: string[] }>;

const GROWTH = 1.3;

export async function pageAt(draw: DrawPage, heightMm: number): Promise<FittedPage> {
  const page = await draw(heightMm);
  return { ...page, ...legibilityOf(page), pictureHeightMm: heightMm };
}

const isBetter = (a: FittedPage, b: FittedPage): boolean =>
  a.misplaced < b.misplaced || (a.misplaced === b.misplaced && a.smallestPoints > b.smallestPoints + 0.1);

/** Makes the picture taller until its text is legible and has the chosen size, or until height no longer helps. */
export async function fittedPage(draw: DrawPage, usualHeightMm: number, points: number): Promise<FittedPage> {
  let best = await pageAt(draw, usualHeightMm);
  for (let last = best; best.faults.length > 0 || (best === last && best.smallestPoints < points - 0.2);) {
    const room = Math.floor(PAGE_HEIGHT_MM - last.heightMm);
    if (room < 5 || last.pictureHeightMm > PAGE_HEIGHT_MM) break;
    last = await pageAt(draw, last.pictureHeightMm + Math.min(room, Math.round((GROWTH - 1) * last.pictureHeightMm)));
    if (isBetter(last, best) && last.heightMm <= PAGE_HEIGHT_MM) best = last;
  }
  const isTooTall = best.heightMm > Math.max(PAGE_HEIGHT_MM, 1.1 * best.widthMm);
  return isTooTall ? { ...best, faults: [...best.faults, 'the figure is taller than a page'] } : best;
}
