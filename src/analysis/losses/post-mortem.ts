// A loss in plain sentences, which say what was counted and no more, and things to try.
import { format } from 'd3-format';
import { EVENTS_PATH, lastDayOf, type Path, SOIL_PATH, type SoilEvent, type Study } from '../../params/index.ts';
import { isBasal, type NodeKind } from '../webs/web.ts';
import { isPresent, type Resident } from './presence.ts';
import { sum } from '../statistics/summaries.ts';

const DEATHS = {
  predated: 'were eaten',
  starved: 'starved',
  senesced: 'died of old age',
  heat: 'died of heat',
  drying: 'dried out',
  crowding: 'died of crowding',
  removal: 'were removed',
  unhatched: 'did not hatch',
  background: 'died by background mortality',
};
type Cause = keyof typeof DEATHS;

/** All counts are of the days after `from`, up to and including `to`. */
export interface Loss {
  node: number;
  from: number;
  to: number;
  /** Its eggs and animals on those two days. */
  high: number;
  left: number;
  deaths: Record<Cause, number>;
  /** The worst first. */
  eaters: { node: number; kills: number }[];
  births: number;
  /** In the whole run. Null where it never laid. */
  lastBirthDay: number | null;
  /** What it may eat, itself aside: the most mg that there had been, and the mean in its decline. */
  foods: { nodes: number[]; highest: number; mean: number };
}

export interface Advice {
  text: string;
  /** From the species where one is named, and otherwise from the top of the study. */
  path: Path;
  species?: string;
}

export interface PostMortem {
  name: string;
  sentences: string[];
  advice: Advice[];
}

export interface Scene {
  nodes: (Resident & { name: string; kind: NodeKind })[];
  study?: Study;
  describeEvent(event: SoilEvent): string;
}

const count = format(',d');
/** A share that is not all or none never reads as if it were. */
const percent = (share: number): string =>
  share < 1 && share > 0.995 ? 'over 99%' : share > 0 && share < 0.005 ? 'under 1%' : format('.0%')(share);
const listed = (words: string[]): string => new Intl.ListFormat('en-GB').format(words);

/** A cause of fewer deaths than this share is not named. */
const NOTABLE = 0.1;
/** An event that ended at most this many days before a decline is named with it. */
const JUST_BEFORE = 14;

function notableCauses({ deaths }: Loss): Cause[] {
  const total = sum(Object.values(deaths));
  return (Object.keys(DEATHS) as Cause[])
    .filter((cause) => deaths[cause] > 0 && deaths[cause] >= NOTABLE * total)
    .sort((a, b) => deaths[b] - deaths[a]);
}

function describeEaters({ eaters, deaths, node }: Loss, { nodes }: Scene): string {
  const [first] = eaters;
  const name = first.node === node ? 'their own kind' : nodes[first.node].name;
  return first.kills === deaths.predated
    ? ` by ${name}`
    : ` (${percent(first.kills / deaths.predated)} of those by ${name})`;
}

function describeFood({ foods, from, to }: Loss, { nodes }: Scene): string {
  if (foods.nodes.length === 0) return 'its diet holds no other species';
  const names =
    foods.nodes.length > 3 ? `its ${foods.nodes.length} foods` : listed(foods.nodes.map((node) => nodes[node].name));
  const isGone = foods.nodes.every((node) => !isBasal(nodes[node].kind) && !isPresent(nodes[node], to));
  if (!isGone && foods.highest > 0)
    return `${names} averaged ${percent(foods.mean / foods.highest)} of the highest biomass up to day ${count(from)}`;
  const ends = foods.nodes.flatMap((node) =>
    nodes[node].stays.flatMap(({ until }) => (until !== null && until <= to ? until : [])),
  );
  return ends.length > 0
    ? `${names} had gone by day ${count(Math.max(...ends))}`
    : `${names} had been missing from the start`;
}

function describeBreeding({ births, lastBirthDay }: Loss): string {
  if (lastBirthDay === null) return 'None had laid eggs';
  if (births === 0) return `Its last eggs were laid before that, on day ${count(lastBirthDay)}`;
  return `It still laid ${count(births)} ${births === 1 ? 'egg' : 'eggs'}, the last on day ${count(lastBirthDay)}`;
}

/** Places in the study's list, the nearest to the start of the decline first. */
function eventsAround({ from, to }: Loss, { study }: Scene): number[] {
  const events = study?.events ?? [];
  return [...events.keys()]
    .filter((index) => events[index].day <= to && lastDayOf(events[index]) >= from - JUST_BEFORE)
    .sort((a, b) => Math.abs(events[a].day - from) - Math.abs(events[b].day - from));
}

function adviceOn(cause: Cause, loss: Loss, scene: Scene): Advice[] {
  const { name } = scene.nodes[loss.node];
  const own = (text: string, ...path: Path): Advice => ({ text, path, species: name });
  const eased = (type: SoilEvent['type'], key: string, text: string): Advice[] => {
    const index = eventsAround(loss, scene).find((one) => {
      const event = scene.study!.events![one];
      return event.type === type && (!('species' in event) || event.species === loss.node);
    });
    return index === undefined ? [] : [{ text, path: [...EVENTS_PATH, index, key] }];
  };
  switch (cause) {
    case 'predated': {
      const hunter = scene.nodes[loss.eaters[0].node].name;
      return [
        own(`Give ${name} more hiding places`, 'refuge'),
        { text: `Make ${hunter} suffer more from crowding`, path: ['crowding'], species: hunter },
      ];
    }
    case 'starved':
      return scene.nodes[loss.node].kind === 'hunter'
        ? [
            own(`Give ${name} more kinds of prey`, 'edibleAnimalSpecies'),
            own('Check on its life card that its hatchlings can kill'),
          ]
        : [
            own(`Check what ${name} may graze`, 'edibleFungusSpecies'),
            { text: 'Let a cell hold more fungus', path: [...SOIL_PATH, 'maxK'] },
          ];
    case 'heat':
      return [
        ...eased('heat', 'degrees', 'Make the heat wave milder'),
        own(`Raise the heat limit of ${name}`, 'heatLimit'),
      ];
    case 'drying':
      return [
        ...eased('drought', 'wetness', 'Make the drought milder'),
        own(`Let ${name} bear drier soil`, 'dryBelow'),
      ];
    case 'removal':
      return eased('remove', 'share', 'Remove a smaller share');
    case 'unhatched':
      return [own(`Make stabilising selection on ${name} weaker`, 'genetics', 'selectionWidth')];
    case 'crowding':
      return [own(`Make ${name} suffer less from crowding`, 'crowding')];
    case 'background':
      return [own(`Lower the background mortality of ${name}`, 'probabilityDeathFromBackground')];
    case 'senesced':
      return [
        own('Check on its life card that it breeds before it dies'),
        own(`Start with more of ${name}`, 'founders'),
      ];
  }
}

/** Weather can kill by way of the food, and so leave no deaths under its own name. */
function adviceOnWeather(loss: Loss, scene: Scene): Advice[] {
  return eventsAround(loss, scene)
    .flatMap((index) => {
      const event = scene.study!.events![index];
      if (event.type !== 'heat' && event.type !== 'drought') return [];
      const key = event.type === 'heat' ? 'degrees' : 'wetness';
      return { text: `Make “${scene.describeEvent(event)}” milder`, path: [...EVENTS_PATH, index, key] };
    })
    .slice(0, 1);
}

const MOST_ADVICE = 3;

export function postMortem(loss: Loss, scene: Scene): PostMortem {
  const { name } = scene.nodes[loss.node];
  const total = sum(Object.values(loss.deaths));
  const causes = notableCauses(loss);
  const shares = causes.map(
    (cause) =>
      `${percent(loss.deaths[cause] / total)} ${DEATHS[cause]}${cause === 'predated' ? describeEaters(loss, scene) : ''}`,
  );
  const event = scene.study?.events?.[eventsAround(loss, scene)[0]];
  const fall = `It fell from ${count(loss.high)} on day ${count(loss.from)} to ${loss.left > 0 ? count(loss.left) : 'none'} on day ${count(loss.to)}`;
  const circumstances = [
    describeBreeding(loss),
    ...(causes.includes('starved') ? [describeFood(loss, scene)] : []),
    ...(event ? [`“${scene.describeEvent(event)}” began on day ${count(event.day)}`] : []),
  ];
  const advice = causes.flatMap((cause) => adviceOn(cause, loss, scene));
  const isWeatherNamed = advice.slice(0, MOST_ADVICE).some(({ path }) => path[1] === 'events');
  return {
    name,
    sentences: [`${fall}: of the ${count(total)} that died, ${listed(shares)}.`, `${circumstances.join('; ')}.`],
    advice: [...(isWeatherNamed ? [] : adviceOnWeather(loss, scene)), ...advice].slice(0, MOST_ADVICE),
  };
}
