// Reads a species table that may hold figures of the life card. Each acts as typing it on the card would.
import { DIET_KEYS } from '../../params/edits/diet.ts';
import { hunts, numberAt, withDiet } from '../../params/edits/index.ts';
import { ANIMALS_PATH, type RunParams, type Section, SPECIES_FIELDS, textAt, withValue } from '../../params/index.ts';
import { toCount } from '../../params/real-size.ts';
import type { SpeciesRow } from '../../params/species-rows.ts';
import {
  isTraitHeading,
  type MergedRow,
  readSpeciesTable,
  type SpeciesTableResult,
} from '../../params/species-table.ts';
import { at, type Cell } from '../../tables/grid.ts';
import { error, type Problem, quote, suggestion, warning } from '../../tables/problem.ts';
import { foldKeyword, isAmbiguousWhole, parseNumber } from '../../tables/values.ts';
import { plural } from '../format.ts';
import { usualCelsiusIn } from './description.ts';
import { figuresIn, typeFigures } from './edits.ts';
import { type Asked, FIGURE_KEYS, figureFault, type FigureKey, FIGURES, type Figures } from './figures.ts';
import { speciesOfType } from './from-type.ts';
import { grazedNames, proposedPrey, realSizeIn, soundSpecies, withScalesCentred } from './proposals.ts';
import { nearestType, resizedType, SPECIES_TYPES, type SpeciesType } from './species-types.ts';
import {
  CARD_COLUMNS,
  CELSIUS_COLUMN,
  DENSITY_COLUMN,
  founderDensityIn,
  headingOf,
  TYPE_COLUMN,
} from './table-columns.ts';
import { cardCelsiusOf, celsiusFault } from './typed.ts';
import { figureText } from './wording.ts';

export interface TableImport extends SpeciesTableResult {
  /** What the table did, in a sentence or two. */
  summary: string;
}

const HUNTS_BY_ROLE = new Map(
  Object.entries({ hunter: true, predator: true, grazer: false, fungivore: false, detritivore: false }),
);
const TIMED_FIGURES: FigureKey[] = ['daysAsEgg', 'daysToFirstEggs', 'lifespan', 'daysUnfed'];
const SCALE_HEADINGS = SPECIES_FIELDS.filter(({ group }) => group === 'Hunting scales').map(({ key }) => key);

/** `NA` is how R writes an empty cell. */
function filledCell({ cells }: SpeciesRow, heading: string): Cell | undefined {
  const cell = cells.get(heading);
  return cell?.text && cell.text !== 'NA' ? cell : undefined;
}

/** NaN where the cell holds something other than a number. */
function figureOf(row: SpeciesRow, key: FigureKey): number | undefined {
  const text = filledCell(row, headingOf(key))?.text;
  if (text === undefined) return undefined;
  return FIGURES[key].whole && isAmbiguousWhole(text) ? NaN : (parseNumber(text) ?? NaN);
}

/** The type that a new species starts from, at the row's size. There is none where the row gives its traits, or no figure. */
function typeOf(row: SpeciesRow, problems: Problem[]): SpeciesType | undefined {
  const filled = [...row.cells.keys()].filter((heading) => filledCell(row, heading));
  if (filled.some(isTraitHeading) || !CARD_COLUMNS.some(({ heading }) => filled.includes(heading))) return undefined;
  const [adultLength, adultMass] = (['adultLength', 'adultMass'] as const).map((key) => {
    const value = figureOf(row, key);
    return value === undefined || figureFault(key, value) ? undefined : value;
  });
  const cell = filledCell(row, TYPE_COLUMN.heading);
  const word = foldKeyword(cell?.text ?? '');
  const named = SPECIES_TYPES.find(({ label, name }) => [label, name].map(foldKeyword).includes(word));
  if (cell && !named && !HUNTS_BY_ROLE.has(word)) {
    const labels = SPECIES_TYPES.map(({ label }) => label);
    const message = `${quote(cell.text)} is not a type. Write grazer, hunter, or one of these: ${labels.join(', ')}.`;
    problems.push(at(cell, error([], message + suggestion(cell.text, labels))));
  }
  const mode = filledCell(row, 'huntingMode')?.text;
  const seemsToHunt = mode ? foldKeyword(mode) !== 'doesnothunt' : filled.includes(DIET_KEYS.animals);
  const type = named ?? nearestType(HUNTS_BY_ROLE.get(word) ?? seemsToHunt, { adultLength, adultMass });
  return resizedType(type, { adultLength, adultMass });
}

/** A new species of a type gets the proposed diet, where its row gives none. */
function withProposedDiet(document: RunParams, row: MergedRow, type: SpeciesType): RunParams {
  const node = document.world.life.animals[row.index];
  const species = soundSpecies(node);
  if (!species || filledCell(row, DIET_KEYS[hunts(node) ? 'animals' : 'fungi'])) return document;
  const fed = hunts(node)
    ? withDiet(node, 'animals', proposedPrey(document, species, type.isCannibal))
    : withDiet(node, 'fungi', grazedNames(document));
  return withValue(document, [...ANIMALS_PATH, row.index], fed);
}

/** `versions` are the studies whose cards the row may only be repeating. A figure that one of them shows is not typed again. */
function newFigures(row: MergedRow, celsius: number, versions: RunParams[]): Asked {
  const cards: Figures[] = versions.flatMap((version) => {
    const node = version.world.life.animals.at(row.index);
    return node && soundSpecies(node) ? figuresIn(version, row.index)(celsius) : [];
  });
  const isShown = (key: FigureKey, value: number): boolean =>
    cards.some((card) => card[key] !== null && Number(figureText(key, card[key])) === value);
  return Object.fromEntries(
    FIGURE_KEYS.flatMap((key) => {
      const value = figureOf(row, key);
      return value === undefined || isShown(key, value) ? [] : [[key, value]];
    }),
  );
}

const parameterText = (node: Section, heading: string): string => textAt(node, heading.split('.'));

function withRowFigures(document: RunParams, row: MergedRow, versions: RunParams[], problems: Problem[]): RunParams {
  const node = document.world.life.animals[row.index];
  if (!soundSpecies(node) || !FIGURE_KEYS.some((key) => figureOf(row, key) !== undefined)) return document;
  const report = (cell: Cell, problem: Problem): void =>
    void problems.push(at(cell, { ...problem, owner: row.name.text }));
  const celsiusCell = filledCell(row, CELSIUS_COLUMN.heading);
  const celsius = celsiusCell ? (parseNumber(celsiusCell.text) ?? NaN) : cardCelsiusOf(node, usualCelsiusIn(document));
  const fault = celsiusFault(celsius);
  if (fault) return (report(celsiusCell ?? row.name, error([], fault)), document);

  const asked = newFigures(row, celsius, versions);
  const { document: fitted, refusal } = typeFigures(document, row.index, asked, celsius);
  if (refusal)
    report(row.cells.get(headingOf(refusal.key)) ?? row.name, error([], `${row.name.text}: ${refusal.message}`));
  else if (!celsiusCell && TIMED_FIGURES.some((key) => key in asked))
    report(
      row.name,
      warning(
        [],
        `The days of ${quote(row.name.text)} were fitted at ${celsius} °C. If they were measured at another temperature, add a column "Temperature".`,
      ),
    );
  const replaced = row.changed.filter(
    (heading) => parameterText(fitted.world.life.animals[row.index], heading) !== parameterText(node, heading),
  );
  if (replaced.length > 0)
    report(
      row.cells.get(replaced[0])!,
      warning(
        [],
        `The figures of ${quote(row.name.text)} do not agree with its parameters, so the fit changed ${replaced.join(', ')}. To keep the parameters, empty the cells under the headings that start with "card."`,
      ),
    );
  return fitted;
}

function withRowDensity(document: RunParams, row: MergedRow, versions: RunParams[], problems: Problem[]): RunParams {
  const cell = filledCell(row, DENSITY_COLUMN.heading);
  if (!cell) return document;
  const [density, real] = [parseNumber(cell.text) ?? NaN, realSizeIn(document)];
  const report = (problem: Problem): RunParams => (problems.push(at(cell, problem)), document);
  if (!(density >= 0))
    return report(error([], `${DENSITY_COLUMN.label} is ${quote(cell.text)}, but must be a number of at least 0.`));
  if (row.changed.includes('founders') || versions.some((version) => founderDensityIn(version, row.index) === density))
    return document;
  if (!real)
    return report(
      warning(
        [],
        `The density of ${quote(row.name.text)} is ignored, because this world has no real size. Give the side of a cell on the World screen, and import the table again.`,
      ),
    );
  const founders = Math.round(toCount(density, real));
  if (founders === 0 && density > 0)
    report(
      warning(
        [],
        `At ${density} per m², this world is too small for one ${quote(row.name.text)}, so it has no founders.`,
      ),
    );
  return withValue(document, [...ANIMALS_PATH, row.index, 'founders'], String(founders));
}

/** The parameters of the earlier species that differ from what the table gave them. */
function countFollowing(before: RunParams, after: RunParams, rows: readonly MergedRow[]): number {
  return before.world.life.animals.reduce((count, old, index) => {
    const [now, given] = [after.world.life.animals[index], rows.find((row) => row.index === index)?.changed ?? []];
    const differs = ({ path }: { path: string[] }): boolean =>
      !given.includes(path.join('.')) && !Object.is(numberAt(old, path), numberAt(now, path));
    return count + (now === old ? 0 : SPECIES_FIELDS.filter(differs).length);
  }, 0);
}

export function importSpeciesTable(input: Uint8Array | string, before: RunParams): TableImport {
  const types = new Map<Cell, SpeciesType | undefined>();
  const ofTypes: Problem[] = [];
  let following = 0;

  function startOf(row: SpeciesRow): Section | undefined {
    const type = typeOf(row, ofTypes);
    types.set(row.name, type);
    return type && { ...speciesOfType(before, type), name: row.name.text };
  }

  function finish(merged: RunParams, rows: readonly MergedRow[], problems: Problem[]): RunParams {
    problems.push(...ofTypes);
    const fed = rows.reduce((document, row) => {
      const type = types.get(row.name);
      return type ? withProposedDiet(document, row, type) : document;
    }, merged);
    const hasNewDiet = ({ name, changed, index }: MergedRow): boolean =>
      (types.get(name) !== undefined ||
        (index < before.world.life.animals.length && changed.includes(DIET_KEYS.animals))) &&
      !changed.some((heading) => SCALE_HEADINGS.includes(heading));
    const centred = withScalesCentred(fed, (_, index) => rows.some((row) => row.index === index && hasNewDiet(row)));
    const finished = rows.reduce((document, row) => {
      const versions = types.get(row.name) ? [] : [before, centred];
      return withRowDensity(withRowFigures(document, row, versions, problems), row, versions, problems);
    }, centred);
    following = countFollowing(before, finished, rows);
    return finished;
  }

  const result = readSpeciesTable(input, before, { columns: CARD_COLUMNS, startOf, finish });
  const counts = `${result.added.length} species added and ${result.updated.length} changed.`;
  const fitted = following > 0 ? ` To match the table, ${plural(following, 'other parameter')} changed too.` : '';
  const started = [...types].flatMap(([name, type]) => (type ? `${name.text} from “${type.label}”` : []));
  const origins = started.length > 0 ? ` New species start from a type: ${started.join(', ')}.` : '';
  return { ...result, summary: counts + fitted + origins };
}
