// How the links of one web differ from those of another.
import type { Renames } from '../parameters/list.ts';
import { type Community, hasMeasure, type Member, usedLinks } from './community.ts';
import { type Turnover, turnoverBetween } from './turnover.ts';
import { flowsOf, isBasal, type Link, linkKey, type LinkMeasure } from './web.ts';

/** Both, over the members of either. They are matched by name, after `renames` has turned the second's into the first's. */
export function aligned(first: Community, second: Community, renames?: Renames): [Community, Community] {
  const sides = [first.members, second.members.map((one) => ({ ...one, name: renames?.get(one.name) ?? one.name }))];
  const keyOf = ({ name, kind }: Member): string => `${isBasal(kind)} ${name}`;
  const all = [...Map.groupBy(sides.flat(), keyOf).values()]
    .map(([member]) => member)
    .sort((a, b) => Number(isBasal(a.kind)) - Number(isBasal(b.kind)));
  const idOf = new Map(all.map((member, id) => [keyOf(member), id]));
  const mover =
    (side: number) =>
    <One extends Link>(link: One): One => ({
      ...link,
      resource: idOf.get(keyOf(sides[side][link.resource]))!,
      consumer: idOf.get(keyOf(sides[side][link.consumer]))!,
    });
  const diets = [...first.diet.map(mover(0)), ...second.diet.map(mover(1))];
  const diet = [...new Map(diets.map((link) => [linkKey(link), link])).values()];
  const over = (community: Community, side: number): Community => {
    const own = new Map(sides[side].map((member) => [keyOf(member), member]));
    const members = all.map(
      (one): Member =>
        own.get(keyOf(one)) ?? { ...one, extinct: false, absent: true, abundance: one.abundance && 0, biomass: 0 },
    );
    return { ...community, members, diet, links: community.links.map(mover(side)) };
  };
  return [over(first, 0), over(second, 1)];
}

export interface LinkChange extends Link {
  /** Null for grazing, when kills or encounters are compared. */
  amounts: [number, number] | null;
  change: 'gained' | 'stronger' | 'weaker' | 'lost' | 'same' | 'in both';
}

/** From the first to the second, which have the same members. */
export function linkChanges(first: Community, second: Community, measure: LinkMeasure): LinkChange[] {
  const [before, after] = [first, second].map(
    (one) => new Map(usedLinks(one, measure).map((link) => [linkKey(link), link])),
  );
  return [...new Map([...before, ...after])].map(([key, { resource, consumer }]) => {
    const [a, b] = [before, after].map((links) => links.get(key)?.[measure] ?? 0);
    const isWeighed = hasMeasure(first, { resource, consumer }, measure);
    const inBoth = !isWeighed ? 'in both' : b > a ? 'stronger' : b < a ? 'weaker' : 'same';
    const change = !before.has(key) ? 'gained' : !after.has(key) ? 'lost' : inBoth;
    return { resource, consumer, amounts: isWeighed ? [a, b] : null, change };
  });
}

/** Of two communities with the same members. */
export function communityTurnover(first: Community, second: Community): Turnover {
  const [a, b] = [first, second].map(({ members, links }) => ({
    present: members.map(({ absent }) => !absent),
    links: flowsOf(links, 'biomass'),
  }));
  return turnoverBetween(a, b);
}
