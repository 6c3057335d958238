// Several species drawn as one node.
import type { Community, Member } from './community.ts';
import { sum } from '../statistics/summaries.ts';
import { isBasal, type Link, linkKey, type LinkTotals } from './web.ts';

export interface SpeciesGroup {
  name: string;
  species: string[];
}

export interface GroupedCommunity extends Community {
  /** For each of its members, the ones of the ungrouped community that it stands for. */
  parts: number[][];
}

const ROLES = { hunter: 'Hunters', grazer: 'Grazers', fungus: 'Fungi', food: 'Foods' };

export const groupsByRole = (members: readonly Pick<Member, 'name' | 'kind'>[]): SpeciesGroup[] =>
  [...Map.groupBy(members, ({ kind }) => ROLES[kind])].map(([name, own]) => ({
    name,
    species: own.map((member) => member.name),
  }));

/** A genus, or what precedes a number: "Folsomia" of "Folsomia candida", and "aca" of "aca1". */
export const stemOf = (name: string): string => name.replace(/(?<=.)[\s_\d].*$/su, '');

function merged(name: string, members: Member[]): Member {
  const total = (of: 'abundance' | 'biomass'): number | undefined =>
    members[0][of] === undefined ? undefined : sum(members.map((member) => member[of] ?? 0));
  const lead = members.find(({ kind }) => kind === 'hunter') ?? members[0];
  return {
    name: `${name} (${members.length})`,
    kind: lead.kind,
    color: lead.color,
    isGroup: true,
    extinct: members.some(({ extinct }) => extinct) && members.every(({ extinct, absent }) => extinct || absent),
    absent: members.every(({ absent }) => absent),
    abundance: total('abundance'),
    biomass: total('biomass'),
  };
}

/** A group takes the place of its first member. An animal never shares a node with a fungus or a food. */
export function groupCommunity(community: Community, groups: readonly SpeciesGroup[]): GroupedCommunity {
  const { members } = community;
  const groupOf = new Map(groups.flatMap(({ name, species }) => species.map((one) => [one, name])));
  const parts = [
    ...Map.groupBy(members.keys(), (id) =>
      groupOf.has(members[id].name) ? `${isBasal(members[id].kind)} ${groupOf.get(members[id].name)}` : id,
    ).values(),
  ];
  if (parts.length === members.length) return { ...community, parts };

  const nodeOf = new Map(parts.flatMap((ids, node) => ids.map((id) => [id, node])));
  const moved = ({ resource, consumer }: Link): Link => ({
    resource: nodeOf.get(resource)!,
    consumer: nodeOf.get(consumer)!,
  });
  const bundled = <One extends Link>(links: One[]): One[][] => [
    ...Map.groupBy(links, (link) => linkKey(moved(link))).values(),
  ];
  return {
    ...community,
    parts,
    members: parts.map((ids) => {
      const own = ids.map((id) => members[id]);
      return own.length === 1 ? own[0] : merged(groupOf.get(own[0].name)!, own);
    }),
    diet: bundled(community.diet).map(([first]) => moved(first)),
    links: bundled(community.links).map((links): LinkTotals => ({
      ...moved(links[0]),
      encounters: sum(links.map((link) => link.encounters)),
      kills: sum(links.map((link) => link.kills)),
      biomass: sum(links.map((link) => link.biomass)),
    })),
  };
}
