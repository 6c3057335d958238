// A loss in plain sentences, which say what was counted and no more, and things to try.
import { formatCount, formatNumber, formatPercent, plural } from '../format.ts';
import { isBasal } from '../webs/web.ts';
import { type Advice, adviceFor, type Scene, temperatureStress } from './advice.ts';
import { type DeathCause, type Loss, type Reason, reasonsFor } from './causes.ts';
import { isPresent } from './presence.ts';
import { suspectEvents } from './suspects.ts';

export interface PostMortem {
  name: string;
  sentences: string[];
  advice: Advice[];
}

const DEATHS: Record<DeathCause, string> = {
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

const MOST_EVENTS = 2;
const MOST_FOODS = 3;

/** A share that is not all or none never reads as if it were. */
const percent = (share: number): string =>
  share < 1 && share > 0.995 ? 'over 99%' : share > 0 && share < 0.005 ? 'under 1%' : formatPercent(share);
const listed = (words: string[]): string => new Intl.ListFormat('en-GB').format(words);
const usually = ({ expected }: Reason): string => (expected === null ? '' : ` (usually ${formatCount(expected)})`);

function describeEaters({ eaters: [first], during, node }: Loss, { nodes }: Scene): string {
  const name = first.node === node ? 'their own species' : nodes[first.node].name;
  return `${percent(first.kills / during.deaths.predated)} of those eaten were killed by ${name}.`;
}

function describeFood({ foods, during, usual, to }: Loss, { nodes }: Scene): string {
  if (foods.length === 0) return 'Its diet has no other species.';
  const names = foods.length > MOST_FOODS ? `${foods.length} kinds` : listed(foods.map((node) => nodes[node].name));
  if (foods.some((node) => isBasal(nodes[node].kind) || isPresent(nodes[node], to)))
    return usual && usual.food > 0
      ? `Its food (${names}) averaged ${percent(during.food / usual.food)} of the usual biomass.`
      : `Its food (${names}) averaged ${formatNumber(during.food)} mg.`;
  const ends = foods.flatMap((node) =>
    nodes[node].stays.flatMap(({ until }) => (until !== null && until <= to ? until : [])),
  );
  return `Its food (${names}) ${ends.length > 0 ? `was gone by day ${formatCount(Math.max(...ends))}` : 'was missing from the start'}.`;
}

function describeStress(loss: Loss, scene: Scene): string[] {
  const stress = temperatureStress(loss, scene);
  if (!stress) return [];
  const side = stress.key === 'coldLimit' ? 'below its cold limit' : 'above its best temperature';
  return [`The soil averaged ${formatNumber(stress.celsius)} °C, ${side} of ${formatNumber(stress.limit)} °C.`];
}

function describeCounts(reasons: Reason[], { during }: Loss): string[] {
  const deaths = reasons.flatMap((reason) =>
    reason.cause === 'fewEggs' ? [] : `${formatCount(reason.counted)} ${DEATHS[reason.cause]}${usually(reason)}`,
  );
  const eggs = reasons.find(({ cause }) => cause === 'fewEggs');
  return [
    ...(deaths.length > 0 ? [`In those days ${listed(deaths)}.`] : []),
    `It laid ${during.births > 0 ? plural(during.births, 'egg') : 'no eggs'}${eggs ? usually(eggs) : ''}.`,
  ];
}

export function postMortem(loss: Loss, scene: Scene): PostMortem {
  const reasons = reasonsFor(loss);
  const has = (cause: Reason['cause']): boolean => reasons.some((reason) => reason.cause === cause);
  const events = scene.study?.events ?? [];
  const suspects = suspectEvents(loss, reasons, events);
  const end = `${loss.left > 0 ? formatCount(loss.left) : 'none'} on day ${formatCount(loss.to)}`;
  return {
    name: scene.nodes[loss.node].name,
    sentences: [
      `It fell from ${formatCount(loss.before)} on day ${formatCount(loss.from)} to ${end}.`,
      ...describeCounts(reasons, loss),
      ...(has('predated') && loss.eaters.length > 0 ? [describeEaters(loss, scene)] : []),
      ...(has('starved') || has('fewEggs') ? [describeFood(loss, scene), ...describeStress(loss, scene)] : []),
      ...suspects
        .slice(0, MOST_EVENTS)
        .map((index) => `“${scene.describeEvent(events[index])}” began on day ${formatCount(events[index].day)}.`),
    ],
    advice: adviceFor(loss, reasons, suspects, scene),
  };
}
