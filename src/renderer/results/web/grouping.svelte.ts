// Which species are drawn as one node, in every food web alike.
import type { Community } from '../../../analysis/webs/community.ts';
import {
  groupCommunity,
  type GroupedCommunity,
  groupsByRole,
  type SpeciesGroup,
} from '../../../analysis/webs/groups.ts';
import { api } from '../../state/api.svelte.ts';
import { Query } from '../../shared/query.svelte.ts';
import { view } from '../view.svelte.ts';
import { colorsOf } from './web-figures.ts';

/** With more nodes than this, names are too small to read at the window's least size. */
const MOST_UNGROUPED = 32;

let saves = $state(0);

export async function saveGroups(groups: SpeciesGroup[]): Promise<void> {
  await api.projects.saveSpeciesGroups(groups);
  saves++;
}

/** Create it while a component starts. */
export class Grouping {
  readonly #named = new Query(
    () => saves,
    () => api.projects.speciesGroups(),
  );

  get named(): SpeciesGroup[] {
    return this.#named.answer ?? [];
  }

  modeFor({ members }: Community): NonNullable<typeof view.grouping> {
    return view.grouping ?? (members.length <= MOST_UNGROUPED ? 'none' : this.named.length > 0 ? 'named' : 'role');
  }

  /** Undefined where `community` is grouped already. Otherwise it groups by the user's groups, or else by role. */
  offerFor(community: Community): (() => void) | undefined {
    if (this.modeFor(community) !== 'none') return undefined;
    return () => Object.assign(view, { grouping: this.named.length > 0 ? 'named' : 'role', openGroups: [] });
  }

  #groupsOf(community: Community): SpeciesGroup[] {
    return { none: [], role: groupsByRole(community.members), named: this.named }[this.modeFor(community)];
  }

  apply(community: Community): GroupedCommunity {
    const colors = colorsOf(community);
    const members = community.members.map((member, id) => ({ ...member, color: colors[id] }));
    const closed = this.#groupsOf(community).filter(({ name }) => !view.openGroups.includes(name));
    return groupCommunity({ ...community, members }, closed);
  }

  /** What a click on a node selects in the ungrouped community. A group opens instead. */
  choose(community: Community, { parts }: GroupedCommunity, node: number | null | undefined): number | null {
    const [first = null, second] = parts[node ?? -1] ?? [];
    if (first === null || second === undefined) return first;
    const { name } = community.members[first];
    view.openGroups.push(this.#groupsOf(community).findLast(({ species }) => species.includes(name))!.name);
    return null;
  }
}

/** The node that is this one species and no more. */
export function nodeOf({ parts }: GroupedCommunity, id: number | null): number | null {
  const node = parts.findIndex((ids) => ids.length === 1 && ids[0] === id);
  return node < 0 ? null : node;
}
