// The species that were present: their life cards, founders and diets.
import { formatCount, formatNumber } from '../analysis/format.ts';
import { describeSpecies } from '../analysis/life/description.ts';
import { type FigureKey, FIGURES } from '../analysis/life/figures.ts';
import { absenceText, figureText, threeDigits } from '../analysis/life/wording.ts';
import { temperatureOverRun } from '../analysis/parameters/weather.ts';
import { basalResources, grazedBy, type Species, type Study } from '../params/index.ts';
import { foundersOf, presenceIn } from './as-run.ts';
import { type Block, paragraph } from './blocks.ts';
import { alternatives } from './sentences.ts';

const CARD: FigureKey[] = [
  'hatchlingLength',
  'adultLength',
  'adultMass',
  'instars',
  'daysAsEgg',
  'daysToFirstEggs',
  'eggsInBatch',
  'lifespan',
  'daysUnfed',
];

/** Each row starts with a species' name. The rows of one species become one, which has the values of all. */
function speciesTable(lead: string, header: string[], rows: string[][]): Block[] {
  const groups = [...Map.groupBy(rows, ([name]) => name).values()];
  const isVaried = groups.some((own) => new Set(own.map(String)).size > 1);
  const merged = groups.map((own) => own[0].map((_, column) => alternatives(own.map((row) => row[column]))));
  const note = isVaried && 'Where the runs differed, a cell lists their values from least to greatest, or their range.';
  return rows.length > 0 ? [paragraph(lead, note), { header: ['Species', ...header], rows: merged }] : [];
}

export function lifeCardTable(studies: Study[]): Block[] {
  const rows = studies.flatMap((study) => {
    const celsius = temperatureOverRun(study).mean;
    const isPresent = presenceIn(study);
    return study.species.flatMap(({ name, crowding }, index) => {
      if (!isPresent[index]) return [];
      const card = describeSpecies(study, index, celsius);
      const figures = CARD.map((key) => figureText(key, card[key]) || absenceText(key, card, crowding));
      const growthRate = card.r === null ? 'none' : threeDigits(card.r);
      return [[name, formatNumber(celsius), ...figures, formatCount(card.eggsInLife), growthRate]];
    });
  });
  const header = CARD.map(
    (key) => FIGURES[key].label + (FIGURES[key].whole && key !== 'lifespan' ? '' : `, ${FIGURES[key].unit}`),
  );
  return speciesTable(
    'The table gives the life of a well-fed female with average traits and no predators, at the mean temperature of the days simulated.',
    ['Temperature, °C', ...header, 'Eggs in a life', 'r, a day'],
    rows,
  );
}

const stageOf = ({ founderStage: stage }: Species): string =>
  stage === undefined
    ? 'all instars, waiting'
    : stage === 'mixed'
      ? 'all instars'
      : stage === 'adult'
        ? 'adults'
        : `instar ${stage}`;

function dietOf(species: Species, study: Study, isPresent: boolean[]): string {
  const prey = species.prey.filter((index) => isPresent[index]).map((index) => study.species[index]);
  const grazed = grazedBy(species, study).map((index) => basalResources(study)[index]);
  return [...prey, ...grazed].map(({ name }) => name).join(', ') || 'nothing';
}

export function founderTable(studies: Study[]): Block[] {
  const rows = studies.flatMap((study) => {
    const [counts, isPresent] = [foundersOf(study), presenceIn(study)];
    return study.species.flatMap((species, index) => {
      const stage = counts[index] > 0 ? stageOf(species) : '–';
      return isPresent[index]
        ? [[species.name, formatCount(counts[index]), stage, dietOf(species, study, isPresent)]]
        : [];
    });
  });
  const someWait = rows.some(([, , stage]) => stage.endsWith('waiting'));
  return speciesTable(
    paragraph(
      rows.length < studies.length * new Set(rows.map(([name]) => name)).size &&
        'Each row is of the runs in which that species was present.',
      'Founders get random genomes, and are placed at random in the moist cells that hold the base of their food chain, or in any moist cell if there are none.',
      rows.some(([, , stage]) => stage.startsWith('all')) &&
        'Founders of all instars are shared among the instars in proportion to a nominal mass to the power −0.75.',
      someWait &&
        'A founder that is marked as waiting stays inactive for as long as one of its eggs would take to hatch.',
    ),
    ['Founders', 'Stage', 'May eat'],
    rows,
  );
}
