// The study's species and fungi as the screens list them. Read from the document, so errors elsewhere hide nothing.
import { hunts, listOf, nameOf, type Kingdom } from '../../../params/edits/index.ts';
import type { Section, Path } from '../../../params/index.ts';
import { speciesColors, type Role } from '../../shared/species-colors.ts';
import { editor } from '../../state/editor.svelte.ts';

export interface Member {
  kingdom: Kingdom;
  index: number;
  path: Path;
  node: Section;
  /** As diets name it. */
  name: string;
  /** Never empty. */
  title: string;
  role: Role;
  color: string;
}

/** One path for each place, so that what is derived from a path alone is not worked out again after every edit. */
const PATHS: Record<Kingdom, Path[]> = { animals: [], fungi: [] };

function members(): Member[] {
  const { animals, fungi } = editor.document.world.life;
  const roles = [
    ...animals.map((node): Role => (hunts(node) ? 'hunter' : 'grazer')),
    ...fungi.map((): Role => 'fungus'),
  ];
  const colors = speciesColors(roles);
  return [...animals, ...fungi].map((node, place) => {
    const kingdom = place < animals.length ? 'animals' : 'fungi';
    const index = place < animals.length ? place : place - animals.length;
    const name = nameOf(node);
    const title = name || `Unnamed ${index + 1}`;
    return {
      kingdom,
      index,
      path: (PATHS[kingdom][index] ??= [...listOf(kingdom), index]),
      node,
      name,
      title,
      role: roles[place],
      color: colors[place],
    };
  });
}

class Cast {
  /** The animals and then the fungi. */
  readonly all = $derived(members());
  readonly animals = $derived(this.all.filter(({ kingdom }) => kingdom === 'animals'));
  readonly fungi = $derived(this.all.slice(this.animals.length));
}

export const cast = new Cast();
