// Things to try after a loss. Each one acts on a reason that was found.
import { max, mean, range } from 'd3-array';
import { FOODS_PATH, type Path, SOIL_PATH, type SoilEvent, type Study } from '../../params/index.ts';
import { celsiusOn } from '../../params/weather.ts';
import type { NodeKind } from '../webs/web.ts';
import type { Loss, Reason } from './causes.ts';
import type { Presence } from './presence.ts';

/** The run in which the loss happened. */
export interface Scene {
  nodes: (Presence & { name: string; kind: NodeKind })[];
  study?: Study;
  describeEvent(event: SoilEvent): string;
}

/** A field of the study. Its path is from the species where one is named, and otherwise from the top. */
export interface FieldAdvice {
  text: string;
  path: Path;
  species?: string;
}

/** A branch in which the event at this place in the run's list has these values. */
export interface BranchAdvice {
  text: string;
  event: number;
  values: Record<string, string>;
}

export type Advice = FieldAdvice | BranchAdvice;

const MOST_ADVICE = 3;

/** The values that make an event half as strong. */
function halved(event: SoilEvent): Record<string, string> {
  const written = (value: number): string => String(Number(value.toPrecision(6)));
  switch (event.type) {
    case 'heat':
      return { degrees: written(event.degrees / 2) };
    case 'drought':
      return { wetness: written((1 + event.wetness) / 2) };
    case 'remove':
      return { share: written(event.share / 2) };
    case 'introduce':
      return { count: written(Math.floor(event.count / 2)) };
    case 'feed':
      return { mg: written(event.mg / 2) };
  }
}

const temperaturesIn = ({ from, to }: Loss, study: Study): number[] =>
  range(from + 1, to + 1).map((day) => celsiusOn(study, day));

/** An animal eats less above its best temperature, and nothing below its cold limit. */
export function temperatureStress(
  loss: Loss,
  { study }: Scene,
): { key: 'heatOptimum' | 'coldLimit'; limit: number; celsius: number } | undefined {
  if (!study) return undefined;
  const { heatOptimum = Infinity, coldLimit = -Infinity } = study.species[loss.node];
  const celsius = mean(temperaturesIn(loss, study))!;
  if (celsius > heatOptimum) return { key: 'heatOptimum', limit: heatOptimum, celsius };
  return celsius < coldLimit ? { key: 'coldLimit', limit: coldLimit, celsius } : undefined;
}

function adviceOnFood({ node, foods }: Loss, { nodes, study }: Scene): FieldAdvice {
  const { name: species, kind } = nodes[node];
  if (kind === 'hunter') return { text: `Give ${species} more kinds of prey`, path: ['edibleAnimalSpecies'], species };
  if (foods.length === 0) return { text: `Give ${species} something to eat`, path: ['edibleFungusSpecies'], species };
  if (foods.some((food) => nodes[food].kind === 'fungus'))
    return { text: 'Let a cell hold more fungus', path: [...SOIL_PATH, 'maxK'] };
  const { name } = nodes[foods[0]];
  const place = study?.foods?.findIndex((food) => food.name === name) ?? 0;
  return { text: `Supply more ${name}`, path: [...FOODS_PATH, place, 'supply'] };
}

function adviceOn({ cause }: Reason, loss: Loss, scene: Scene): FieldAdvice {
  const { study, nodes } = scene;
  const [{ name }, species] = [nodes[loss.node], study?.species[loss.node]];
  const own = (text: string, ...path: Path): FieldAdvice => ({ text, path, species: name });
  const stress = (cause === 'starved' || cause === 'fewEggs') && temperatureStress(loss, scene);
  if (stress)
    return own(
      `${stress.key === 'coldLimit' ? 'Lower the cold limit' : 'Raise the best temperature'} of ${name}`,
      stress.key,
    );
  switch (cause) {
    case 'predated':
      return own(`Give ${name} more hiding places`, 'refuge');
    case 'starved':
      return adviceOnFood(loss, scene);
    case 'fewEggs':
    case 'senesced':
      return own(`Check on the life card of ${name} that it lays enough eggs`);
    case 'heat': {
      const hottest = study && max(temperaturesIn(loss, study));
      return species?.eggHeatLimit !== undefined && hottest! < (species.heatLimit ?? Infinity)
        ? own(`Raise the heat limit of the eggs of ${name}`, 'eggHeatLimit')
        : own(`Raise the heat limit of ${name}`, 'heatLimit');
    }
    case 'drying':
      return species?.eggDesiccation && !species.desiccation
        ? own(`Let the eggs of ${name} survive drier soil`, 'eggDryBelow')
        : own(`Let ${name} survive drier soil`, 'dryBelow');
    case 'crowding':
      return own(`Make ${name} suffer less from crowding`, 'crowding');
    case 'unhatched':
      return own(`Make stabilising selection on ${name} weaker`, 'genetics', 'selectionWidth');
    case 'background':
      return own(`Lower the background mortality of ${name}`, 'probabilityDeathFromBackground');
    case 'removal':
      return own(`Start with more of ${name}`, 'founders');
  }
}

/** Where an event explains the loss, the advice is to make that event milder, or the species more tolerant of it. */
export function adviceFor(loss: Loss, reasons: Reason[], suspects: number[], scene: Scene): Advice[] {
  const milder = suspects.slice(0, MOST_ADVICE - 1).map((index): BranchAdvice => {
    const event = scene.study!.events![index];
    return {
      text: `Try a branch with “${scene.describeEvent(event)}” half as strong…`,
      event: index,
      values: halved(event),
    };
  });
  const relevant = reasons.filter(({ cause }) => milder.length === 0 || cause === 'heat' || cause === 'drying');
  const fields = new Map(relevant.map((reason) => adviceOn(reason, loss, scene)).map((one) => [one.text, one]));
  return [...milder, ...fields.values()].slice(0, MOST_ADVICE);
}
