// The columns that the life card adds to the species table, and the table with them.
import { numberAt } from '../../params/edits/index.ts';
import type { RunParams } from '../../params/index.ts';
import { toPerSquareMetre } from '../../params/real-size.ts';
import type { Column } from '../../params/species-rows.ts';
import { writeSpeciesTable } from '../../params/species-table.ts';
import type { CsvOptions } from '../../tables/csv.ts';
import { usualCelsiusIn } from './description.ts';
import { figuresIn } from './edits.ts';
import { FIGURE_KEYS, type FigureKey, FIGURES } from './figures.ts';
import { realSizeIn, soundSpecies } from './proposals.ts';
import { cardCelsiusOf } from './typed.ts';
import { figureText, threeDigits } from './wording.ts';

function column(heading: string, label: string, units: string[], others: string[], hasDecimals = true): Column {
  const spellings = [label, ...others].flatMap((name) => [name, ...units.map((unit) => `${name} ${unit}`)]);
  return { heading, label, spellings, hasDecimals };
}

const OTHER_NAMES: Partial<Record<FigureKey, string[]>> = {
  adultLength: ['length', 'body length'],
  adultMass: ['mass', 'body mass'],
  eggsInBatch: ['clutch size'],
  eggsInLife: ['lifetime fecundity'],
};

export const headingOf = (key: FigureKey): string => `card.${key}`;

export const TYPE_COLUMN = column('type', 'Type', [], ['role'], false);
export const CELSIUS_COLUMN = column('card.celsius', 'Temperature', ['°C', 'C'], ['celsius']);
export const DENSITY_COLUMN = column(
  'foundersPerSquareMetre',
  'Founders per m²',
  ['per m²', 'per m2', 'ind/m²', 'ind/m2', 'm2'],
  ['founders per m2', 'density'],
);
export const CARD_COLUMNS: Column[] = [
  TYPE_COLUMN,
  CELSIUS_COLUMN,
  DENSITY_COLUMN,
  ...FIGURE_KEYS.map((key) => {
    const { label, unit, whole } = FIGURES[key];
    return column(headingOf(key), label, [unit], [key, ...(OTHER_NAMES[key] ?? [])], !whole);
  }),
];

/** The founders of a species per m², as the table gives them. */
export function founderDensityIn(document: RunParams, index: number): number | null {
  const [real, founders] = [realSizeIn(document), numberAt(document.world.life.animals[index], ['founders'])];
  return real && founders >= 0 ? Number(threeDigits(toPerSquareMetre(founders, real))) : null;
}

/** Every parameter, and then each species' figures as its card shows them. */
export function writeTableWithCards(document: RunParams, options?: CsvOptions): string {
  const usual = usualCelsiusIn(document);
  const rows = document.world.life.animals.map((node, index) => {
    const celsius = cardCelsiusOf(node, usual);
    const figures = soundSpecies(node) && figuresIn(document, index)(celsius);
    const shown = FIGURE_KEYS.map((key) => (figures?.[key] == null ? null : Number(figureText(key, figures[key]))));
    return [founderDensityIn(document, index), celsius, ...shown];
  });
  return writeSpeciesTable(document, options, [
    [DENSITY_COLUMN.heading, CELSIUS_COLUMN.heading, ...FIGURE_KEYS.map(headingOf)],
    ...rows,
  ]);
}
