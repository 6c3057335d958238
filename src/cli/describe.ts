import { describeSpecies, type SpeciesDescription, usualCelsius } from '../analysis/life/description.ts';
import { FIGURE_KEYS, FIGURES } from '../analysis/life/figures.ts';
import { absenceText, chanceText, ENDINGS, figureText, reachText, threeDigits } from '../analysis/life/wording.ts';
import { describeProblem, readRunParams } from '../params/index.ts';
import { explainError } from '../workbench/files/explain-error.ts';
import { readSmallFile } from '../workbench/files/small-file.ts';
import { locateParamsFile } from '../workbench/projects/params-file.ts';
import { EXIT_BAD_INPUT } from './options.ts';

const row = (label: string, text: string): string => `  ${label.padEnd(24)}${text}`.trimEnd();

function cardText(card: SpeciesDescription, celsius: number, crowding?: number): string {
  const figures = FIGURE_KEYS.filter((key) => card.prey.length > 0 || (key !== 'meeting' && key !== 'killing')).map(
    (key) => {
      const { label, unit, whole } = FIGURES[key];
      const text = figureText(key, card[key]);
      return row(label, text ? `${text} ${whole ? '' : unit}` : absenceText(key, card, crowding));
    },
  );
  const hunts = card.prey.flatMap((prey) =>
    (['hatchling', 'adult'] as const).map((stage) => {
      const chances = prey[stage];
      const odds = chances.length
        ? `, meets ${chanceText(chances, 'meeting')}, kills ${chanceText(chances, 'killing')}`
        : '';
      return `  Its ${stage} on ${prey.name}: ${reachText(chances.length, prey.instars)}${odds}`;
    }),
  );
  return [
    `${card.name} at ${celsius} °C`,
    ...figures,
    row('Eggs in a life', String(card.eggsInLife)),
    row('r', card.r === null ? 'none' : `${threeDigits(card.r)} a day`),
    `  ${ENDINGS[card.ending]}`,
    ...hunts,
  ].join('\n');
}

export function describe(path: string, flags: { celsius?: number; json?: boolean }): void {
  try {
    const file = locateParamsFile(path);
    const { study, problems } = readRunParams(readSmallFile(file));
    for (const problem of problems) console.error(describeProblem(problem));
    if (!study) throw new Error(`${file} cannot be described until its errors are mended.`);
    const celsius = flags.celsius ?? usualCelsius(study);
    const species = study.species.map((_, index) => describeSpecies(study, index, celsius));
    if (flags.json) console.log(JSON.stringify({ celsius, species }));
    else
      console.log(
        species.map((card, index) => cardText(card, celsius, study.species[index].crowding)).join('\n\n') ||
          `${file} has no animal species.`,
      );
  } catch (error) {
    console.error(explainError(error));
    process.exitCode = EXIT_BAD_INPUT;
  }
}
