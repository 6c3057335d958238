// Warnings of losses that can be foreseen before a run.
import { sum } from 'd3-array';
import { founderCounts } from '../../engine/model/founders.ts';
import {
  ALL_TRAIT_KEYS,
  ANIMALS_PATH,
  biologyOf,
  type Constants,
  type Path,
  type Problem,
  type Species,
  type Study,
  thermalShiftOf,
  TRAIT_KEYS,
  type TraitKey,
  YEAR,
} from '../../params/index.ts';
import { timesOf } from '../../params/schedule.ts';
import { chemostatIsOn } from '../../params/effects/index.ts';
import { quote, warning } from '../../tables/problem.ts';
import { daughterShare, fedLife } from './card.ts';
import { daysOfRun } from './description.ts';
import { greatestAmount } from './food-amounts.ts';
import { chancesByInstar } from './prey.ts';
import { countMoistCells, soilHolds } from './proposals.ts';
import { adultMass, typical } from './typical.ts';
import { threeDigits } from './wording.ts';

const A_HANDFUL = 20;
/** Eggs have been seen to shrink by this much within two years, where their limit lets them. */
const DWINDLING = 5;
/** By this factor in the mass that founders are shared by. */
const FAR = 2;

type Finding = [path: Path, message: string] | undefined | false;

interface Soil {
  /** From the coldest to the warmest. */
  temperatures: number[];
  moistCells: number;
  /** The most mg that the world can hold of each food. */
  foods: number[];
}

/** A hunter eats each prey whole, and one prey can be many times its appetite. */
const HUNTERS_MEAL = 10;

/** The typical animal, and those that are best placed: by size, by heat tolerance, or by large prey. */
function bestEndowed(species: Species, constants: Constants): Species[] {
  const at = (ends: Partial<Record<TraitKey, 'min' | 'max'>>): Species => ({
    ...species,
    traitRanges: species.traitRanges.map((range, trait) => {
      const end = ends[ALL_TRAIT_KEYS[trait]];
      return end ? { min: range[end], max: range[end] } : range;
    }),
  });
  const thrifty = { assim: 'max', actE_met: 'max' } as const;
  const extremes = [
    at({ ...thrifty, voracity: 'min', met_rate: 'max' }),
    at({ ...thrifty, voracity: 'max', met_rate: 'min' }),
    ...(thermalShiftOf(species) ? [at({ thermal_shift: 'min' }), at({ thermal_shift: 'max' })] : []),
  ];
  const voracityCoefficient = HUNTERS_MEAL * biologyOf(species, constants).voracityCoefficient;
  return [
    species,
    ...(species.restrict === 1 ? [] : extremes),
    ...(species.prey.length > 0 ? [{ ...species, voracityCoefficient }] : []),
  ];
}

function cannotReplaceItself(species: Species, study: Study, soil: Soil): Finding {
  const [typicalOne, ...others] = bestEndowed(species, study.constants);
  const finding = failsToReplaceItself(typicalOne, study, soil);
  return finding && others.every((other) => failsToReplaceItself(other, study, soil)) && finding;
}

function failsToReplaceItself(species: Species, { constants }: Study, { temperatures }: Soil): Finding {
  let matures = false;
  for (const celsius of temperatures.toReversed()) {
    const conditions = { constants, celsius };
    const { batches, daysAsEgg, instars } = fedLife(species, conditions);
    // Lethal heat has a warning of its own.
    if (celsius >= (species.heatLimit ?? Infinity) && temperatures.length === 1) return undefined;
    if (daysAsEgg === null) continue;
    matures ||= instars.at(-1)!.age !== null;
    const eggs = sum(batches, (batch) => batch.eggs * (1 - species.backgroundDeath) ** batch.age);
    if (eggs * daughterShare(species, conditions) > 1) return undefined;
  }
  const isTooHotForEggs = temperatures[0] >= (species.eggHeatLimit ?? Infinity);
  const where = [...new Set([temperatures[0], temperatures.at(-1)!].map(threeDigits))].join(' to ');
  const what = matures ? 'leaves less than one daughter in her life' : 'never becomes an adult';
  if (isTooHotForEggs) return [['eggHeatLimit'], `At ${where} °C, the eggs of ${quote(species.name)} die of heat.`];
  return [[], `At ${where} °C, even a well-fed ${quote(species.name)} ${what}. See its life card.`];
}

function hatchlingsCannotKill(species: Species, study: Study, { temperatures }: Soil): Finding {
  if (species.prey.length === 0 || species.fungi.length > 0 || species.foods) return undefined;
  // A species cannot live on its own young alone.
  const others = species.prey.filter((prey) => study.species[prey] !== species);
  const canKill = temperatures.some((celsius) =>
    others.some((prey) =>
      chancesByInstar(species, 1, study.species[prey], { constants: study.constants, celsius }).some(
        ({ meeting, killing }) => meeting * killing > 0,
      ),
    ),
  );
  return (
    !canKill && [
      ['edibleAnimalSpecies'],
      `A hatchling of ${quote(species.name)} can kill none of its prey of other species, so its young will starve. Give it smaller prey, or larger hatchlings.`,
    ]
  );
}

function soilIsTooSmall(species: Species, { constants, soil, fungi }: Study, { moistCells, foods }: Soil): Finding {
  const hasFoods = foods.length > 0;
  const fungus = hasFoods && fungi.length === 0 ? 0 : moistCells * soil.capacity.max;
  // A chemostat replaces what is eaten, so the amount at any one time sets no limit.
  const byFood =
    fungi.length > 0 && chemostatIsOn(soil.chemostat) ? Infinity : (fungus + sum(foods)) / adultMass(species);
  const holds = Math.min(byFood, soilHolds(species, constants, moistCells) ?? Infinity);
  if (moistCells === 0 || holds >= A_HANDFUL) return undefined;
  const count = Math.round(holds) || 'less than one';
  return holds < byFood
    ? [
        ['crowding'],
        `This soil holds about ${count} of ${quote(species.name)}, so the species may die out by chance. Make the soil larger, or let a cell hold more.`,
      ]
    : [
        [],
        `All the ${hasFoods ? 'food' : 'fungus'} that this soil can hold weighs as much as ${count} of the adults of ${quote(species.name)}, so it can feed few. Make the soil larger or richer.`,
      ];
}

function eggsMayDwindle(species: Species, { simulation }: Study): Finding {
  const room = typical(species, 'body_size') / species.traitLimits[TRAIT_KEYS.indexOf('body_size')].min;
  const evolves = species.heredity !== false && species.restrict < 1 && species.alleles > 1;
  return (
    simulation.days > YEAR &&
    evolves &&
    room > DWINDLING && [
      ['minTraitLimits', 'body_size'],
      `In a run of over a year, the eggs of ${quote(species.name)} are likely to become very small, and its numbers very large. Only this limit stops that, and it is far below the range of egg mass. Raise the limit, or type a hatchling size on the life card.`,
    ]
  );
}

function densitiesAreFar(species: Species): Finding {
  const offBy = {
    forDensitiesEggSize: species.densityEggMass / typical(species, 'body_size'),
    forDensitiesGrowth:
      (species.densityGrowth / typical(species, 'growth')) ** (species.lengthExponent * (species.instars - 1)),
  };
  const [key] = Object.entries(offBy).find(([, ratio]) => ratio > FAR || ratio < 1 / FAR) ?? [];
  return (
    key !== undefined && [
      [key],
      `This is far from the middle of its trait's range, so the founders of ${quote(species.name)} are shared out as if it had another size.`,
    ]
  );
}

/** Keeps each value until a round passes in which it is not asked for, so an edit costs only the species that it changed. */
function recent<Value>(): { get(key: unknown, compute: () => Value): Value; endRound(): void } {
  let [kept, used] = [new Map<string, Value>(), new Map<string, Value>()];
  return {
    get(key, compute) {
      const text = JSON.stringify(key);
      const value = kept.has(text) ? kept.get(text)! : compute();
      used.set(text, value);
      return value;
    },
    endRound: () => void ([kept, used] = [used, new Map()]),
  };
}
const soils = recent<number>();
const lives = recent<Finding[]>();

const MOST_TEMPERATURES = 7;

export function foreseenLosses(study: Study): Problem[] {
  if (study.species.length === 0) return [];
  const all = daysOfRun(study)
    .map(({ celsius }) => celsius)
    .sort((a, b) => a - b);
  const sampled = Array.from(
    { length: MOST_TEMPERATURES },
    (_, step) => all[Math.round((step * (all.length - 1)) / (MOST_TEMPERATURES - 1))],
  );
  const warmth = (study.climate?.warmPatches ?? []).flatMap((patch) => ('value' in patch ? patch.value : []));
  const inPatches = [Math.min(0, ...warmth), Math.max(0, ...warmth)].flatMap((degrees) =>
    sampled.map((celsius) => celsius + degrees),
  );
  const soil: Soil = {
    temperatures: [...new Set([...sampled, ...inPatches])].sort((a, b) => a - b),
    moistCells: soils.get([study.soil.size, study.soil.moisture, study.soil.obstacles], () =>
      countMoistCells(study.soil),
    ),
    foods: (study.foods ?? []).map((food, index) =>
      soils.get([study.soil, food, index, study.events, study.simulation.days], () =>
        greatestAmount(study, index, countMoistCells(study.soil, food.patches)),
      ),
    ),
  };
  const founders = founderCounts(study.species, study.founders);
  const problems = study.species.flatMap((species, index) => {
    const hasFounders = founders[index].some(Boolean);
    const arrivals = (study.events ?? []).flatMap((event) =>
      event.type === 'introduce' && event.species === index ? event.count * timesOf(event) : [],
    );
    if (!hasFounders && arrivals.length === 0) return [];
    // A few animals that are put into a box are not meant to found a population.
    const needsRoom = hasFounders || sum(arrivals) >= A_HANDFUL;
    const findings = [
      ...lives.get(
        [species, study.constants, study.soil.capacity, study.soil.chemostat, study.fungi.length, soil, needsRoom],
        () => [cannotReplaceItself(species, study, soil), needsRoom && soilIsTooSmall(species, study, soil)],
      ),
      hatchlingsCannotKill(species, study, soil),
      eggsMayDwindle(species, study),
      hasFounders && densitiesAreFar(species),
    ];
    return findings.flatMap((found) =>
      found ? { ...warning([...ANIMALS_PATH, index, ...found[0]], found[1]), owner: species.name } : [],
    );
  });
  soils.endRound();
  lives.endRound();
  return problems;
}

/** A checked study's problems, and after them those foreseen. */
export const withForesight = <Checked extends { study?: Study; problems: Problem[] }>(checked: Checked): Checked =>
  checked.study ? { ...checked, problems: [...checked.problems, ...foreseenLosses(checked.study)] } : checked;
