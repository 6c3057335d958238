import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { formatNumber } from '../analysis/format.ts';
import {
  describeEvolved,
  describeSpecies,
  type EvolvedDescription,
  type SpeciesDescription,
  usualCelsius,
} from '../analysis/life/description.ts';
import { GARDEN_FIGURES, GARDEN_KEYS, gardenChangeText } from '../analysis/life/garden.ts';
import { FIGURE_KEYS, FIGURES } from '../analysis/life/figures.ts';
import { absenceText, chanceText, endingText, figureText, reachText, threeDigits } from '../analysis/life/wording.ts';
import { describeProblem, readRunParams } from '../params/index.ts';
import { explainError } from '../workbench/files/explain-error.ts';
import { readSmallFile } from '../workbench/files/small-file.ts';
import { locateParamsFile } from '../workbench/projects/params-file.ts';
import { readResults } from '../workbench/results/database.ts';
import { readMeanTraits } from '../workbench/results/mean-traits.ts';
import { readOutline } from '../workbench/results/outline.ts';
import { readParamsAsRun } from '../workbench/run-folder/ignored-keys.ts';
import { studyOf } from '../workbench/run-folder/parameters.ts';
import { readRunRecord, RECORD_FILE } from '../workbench/run-folder/record.ts';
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
    row('Heat limit', card.heatLimit === null ? 'none' : `${threeDigits(card.heatLimit)} °C`),
    row('r', card.r === null ? 'none' : `${threeDigits(card.r)} a day`),
    `  ${endingText(card)}`,
    ...hunts,
  ].join('\n');
}

function gardenText(card: EvolvedDescription, day: number, celsius: number): string {
  const { name, founders, isPresent } = card;
  if (!isPresent || !founders) return `${name} was not there on day ${day}.`;
  const columns = (...texts: string[]): string => texts.map((text) => text.padEnd(12)).join('');
  const rows = GARDEN_KEYS.map((key) => {
    const { label, unit } = GARDEN_FIGURES[key];
    const [from, to] = [founders[key], card[key]];
    return row(label, columns(formatNumber(from, 4), formatNumber(to, 4), gardenChangeText(key, from, to), unit));
  });
  return [`${name} at ${celsius} °C`, row('', columns(`Day ${founders.day}`, `Day ${day}`, 'Change')), ...rows].join(
    '\n',
  );
}

interface Flags {
  celsius?: number;
  day?: number;
  json?: boolean;
}

interface Output {
  json: object;
  texts: string[];
}

function describeStudy(path: string, flags: Flags): Output {
  const file = locateParamsFile(path);
  const { study, problems } = readRunParams(readSmallFile(file));
  for (const problem of problems) console.error(describeProblem(problem));
  if (!study) throw new Error(`${file} cannot be described until its errors are corrected.`);
  const celsius = flags.celsius ?? usualCelsius(study);
  const species = study.species.map((_, index) => describeSpecies(study, index, celsius));
  return {
    json: { celsius, species },
    texts: species.map((card, index) => cardText(card, celsius, study.species[index].crowding)),
  };
}

function describeRun(folder: string, day: number, flags: Flags): Output {
  if (!existsSync(join(folder, RECORD_FILE)))
    throw new Error(`--day needs the folder of a run, such as outputs/run. ${folder} has no ${RECORD_FILE}.`);
  const study = studyOf(readRunParams(readParamsAsRun(folder, readRunRecord(folder)).text));
  const celsius = flags.celsius ?? usualCelsius(study);
  const species = readResults(folder, (results) => {
    const { nodes, lastDay } = readOutline(results);
    if (day > lastDay) throw new Error(`--day is ${day}, but the run has reached only day ${lastDay}.`);
    return study.species.map(({ name }, index) => {
      if (nodes[index]?.name !== name)
        throw new Error(`The species in the run_params of ${folder} are not those that were run.`);
      const [first, later] = readMeanTraits(results, index, [nodes[index].stays[0]?.from ?? 0, day]);
      return describeEvolved(study, index, celsius, first, later.means);
    });
  });
  return { json: { celsius, day, species }, texts: species.map((card) => gardenText(card, day, celsius)) };
}

export function describe(path: string, flags: Flags): void {
  try {
    const { json, texts } = flags.day === undefined ? describeStudy(path, flags) : describeRun(path, flags.day, flags);
    console.log(flags.json ? JSON.stringify(json) : texts.join('\n\n') || `${path} has no animal species.`);
  } catch (error) {
    console.error(explainError(error));
    process.exitCode = EXIT_BAD_INPUT;
  }
}
