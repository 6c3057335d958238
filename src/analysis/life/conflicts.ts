// Whether the figures that are typed can hold together with a species' other figures, and if not, why.
import { formatNumber } from '../format.ts';
import type { Species } from '../../params/study.ts';
import { fedLife } from './card.ts';
import {
  type Asked,
  type FigureKey,
  FIGURES,
  type Figures,
  figuresByCelsius,
  shows,
  type Target,
  targetsOf,
} from './figures.ts';
import { MOST_BATCHES } from './fit-traits.ts';
import { dietWith, fitSpecies, keptFigures } from './fit.ts';
import type { Conditions } from './typical.ts';
import { ENDINGS, TOO_HOT_FOR_EGGS } from './wording.ts';

export interface Request {
  species: Species;
  diet: readonly Species[];
  asked: Asked;
  conditions: Conditions;
  /** The other figures that were typed, and that hold. */
  standing: readonly Target[];
}

export interface Refusal {
  /** The figure that is refused. */
  key: FigureKey;
  /** The figures that it conflicts with. */
  conflicts: FigureKey[];
  message: string;
}

/** In every species, the first figure is at most the second. */
const ORDERS: [FigureKey, FigureKey, reason: string][] = [
  ['hatchlingLength', 'adultLength', 'an adult is not shorter than its hatchling'],
  ['hatchlingMass', 'adultMass', 'an adult is not lighter than its hatchling'],
  ['instars', 'daysToFirstEggs', 'each instar takes at least a day'],
  ['daysToFirstEggs', 'lifespan', 'she must live until her first eggs'],
  ['daysUnfed', 'lifespan', 'she lives no longer without food than with it'],
  ['eggsInBatch', 'eggsInLife', 'her batches make up those eggs'],
  ['meeting', 'killing', 'in this model, a kill is never less likely than a meeting'],
];

/** A fit is refused where one of these, though not typed, would move by more than this share. */
const ESSENTIAL: FigureKey[] = ['daysToFirstEggs', 'lifespan'];
const MOST_MOVED = 0.1;

const MORE_EGGS = 'More eggs need a longer life, earlier first eggs or a smaller hatchling.';

interface Attempt {
  fitted: Species;
  figuresAt: (celsius: number) => Figures;
  /** The targets that it does not meet. */
  missed: Target[];
}

function attempt({ species, diet, asked, conditions, standing }: Request): Attempt {
  const { constants, celsius } = conditions;
  const fitted = fitSpecies(species, diet, asked, conditions, standing);
  const figuresAt = figuresByCelsius(fitted, dietWith(fitted, diet), constants);
  const typed = [...targetsOf(asked, celsius), ...standing];
  const isTyped = (...keys: FigureKey[]): boolean => typed.some(({ key }) => keys.includes(key));
  const essential = keptFigures(species, conditions).filter(({ key }) => ESSENTIAL.includes(key) && !isTyped(key));
  const movedFar = essential.filter(
    ({ key, value, celsius }) => !(Math.abs((figuresAt(celsius)[key] ?? NaN) - value) <= 1 + MOST_MOVED * value),
  );
  const missed = [...typed.filter((target) => !shows(figuresAt(target.celsius), target)), ...movedFar];
  if (fitted.instars > 1 && !isTyped('adultLength', 'adultMass')) {
    const adult = fedLife(species, conditions).instars.at(-1)!;
    if (figuresAt(celsius).hatchlingMass! > adult.mass * (1 + MOST_MOVED))
      missed.push({ key: 'adultMass', value: adult.mass, celsius });
  }
  return { fitted, figuresAt, missed };
}

const quoted = (key: FigureKey): string => `“${FIGURES[key].label}”`;
const amount = (key: FigureKey, value: number): string => formatNumber(FIGURES[key].whole ? Math.round(value) : value);

/** `“Lifespan” is 250`, with the temperature where it is not the card's. */
function stated({ key, value, celsius }: Target, { conditions }: Request): string {
  return `${quoted(key)} is ${amount(key, value)}${celsius === conditions.celsius ? '' : ` at ${celsius} °C`}`;
}

const cannotBe = ({ key, value }: Target): string => `${quoted(key)} cannot be ${value}`;

/** Where the card has no such figure at this temperature, whatever the parameters that the fit sets. */
function refusalOfTemperature({ species, conditions }: Request, target: Target): Refusal | undefined {
  const { ending, isTooHotForEggs } = fedLife(species, conditions);
  const isStopped = ending === 'heat' || ending === 'dormant';
  const why = isStopped ? ENDINGS[ending] : isTooHotForEggs && target.key === 'daysAsEgg' && TOO_HOT_FOR_EGGS;
  if (!why) return undefined;
  const message = `${cannotBe(target)} at ${conditions.celsius} °C. ${why} Choose another temperature.`;
  return { key: target.key, conflicts: [], message };
}

function refusalOfOrder(request: Request): Refusal | undefined {
  const { species, diet, asked, conditions } = request;
  const figures = { ...figuresByCelsius(species, diet, conditions.constants)(conditions.celsius), ...asked };
  for (const [low, high, reason] of ORDERS) {
    const [key, other] = asked[low] === undefined ? [high, low] : [low, high];
    if (asked[key] === undefined || !((figures[low] ?? NaN) > (figures[high] ?? NaN))) continue;
    const [target, blocker] = [key, other].map((one) => ({
      key: one,
      value: figures[one]!,
      celsius: conditions.celsius,
    }));
    return {
      key,
      conflicts: [other],
      message: `${cannotBe(target)} while ${stated(blocker, request)}, because ${reason}.`,
    };
  }
  return undefined;
}

function refusalOf(request: Request, failed: Attempt): Refusal {
  const { asked, conditions, standing } = request;
  const fresh = targetsOf(asked, conditions.celsius);
  const missedFresh = failed.missed.find(({ key }) => asked[key] !== undefined);
  const target = missedFresh ?? fresh[0];
  const certain = (missedFresh && refusalOfTemperature(request, target)) ?? refusalOfOrder(request);
  if (certain) return certain;

  const isInTheWay = (one: Target): boolean =>
    attempt({ ...request, standing: standing.filter((other) => other !== one) }).missed.length === 0;
  const blockers = [
    ...new Set([...failed.missed.filter(({ key }) => key !== target.key), ...standing.filter(isInTheWay)]),
  ];
  const nearest = missedFresh && failed.figuresAt(target.celsius)[target.key];
  const eggs = failed.missed.find(({ key }) => key === 'eggsInLife');
  const { eggsInLife = 0, eggsInBatch = Infinity } = Object.fromEntries(
    [...standing, ...fresh].map(({ key, value }) => [key, value]),
  );
  const message = [
    blockers.length > 0
      ? `${cannotBe(target)} while ${blockers.map((one) => stated(one, request)).join(' and ')}.`
      : `${cannotBe(target)} with the other figures as they are.`,
    eggsInLife > eggsInBatch * MOST_BATCHES && `A female lays at most ${MOST_BATCHES} batches.`,
    nearest && `The nearest is ${amount(target.key, nearest)}.`,
    eggs && (failed.fitted.eggCost ?? 1) < 1.01 && failed.figuresAt(eggs.celsius).eggsInLife! < eggs.value && MORE_EGGS,
  ];
  return { key: target.key, conflicts: blockers.map(({ key }) => key), message: message.filter(Boolean).join(' ') };
}

/** The species that shows all the figures that are asked for and all that stand, or why there is none. */
export function fitOrRefuse(request: Request): { fitted: Species; refusal?: never } | { refusal: Refusal } {
  const tried = attempt(request);
  return tried.missed.length === 0 ? { fitted: tried.fitted } : { refusal: refusalOf(request, tried) };
}
