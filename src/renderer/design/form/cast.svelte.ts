// The study's species, fungi and foods as the screens list them. Read from the document, so errors elsewhere hide nothing.
import { hunts, listAt, listOf, nameOf, type Kingdom } from '../../../params/edits/index.ts';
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
const PATHS: Record<Kingdom, Path[]> = { animals: [], fungi: [], foods: [] };

function members(): Member[] {
  const listed = (['animals', 'fungi', 'foods'] as const).flatMap((kingdom) =>
    listAt(editor.document, listOf(kingdom)).map((node, index) => {
      // A food is drawn as a fungus is, since both are the base of the web.
      const role: Role = kingdom !== 'animals' ? 'fungus' : hunts(node) ? 'hunter' : 'grazer';
      const name = nameOf(node);
      const path = (PATHS[kingdom][index] ??= [...listOf(kingdom), index]);
      return { kingdom, index, path, node, name, title: name || `Unnamed ${index + 1}`, role };
    }),
  );
  const colors = speciesColors(listed.map(({ role }) => role));
  return listed.map((member, place) => ({ ...member, color: colors[place] }));
}

class Cast {
  /** The animals, then the fungi, then the foods. */
  readonly all = $derived(members());
  readonly animals = $derived(this.all.filter(({ kingdom }) => kingdom === 'animals'));
  readonly fungi = $derived(this.all.filter(({ kingdom }) => kingdom === 'fungi'));
  readonly foods = $derived(this.all.filter(({ kingdom }) => kingdom === 'foods'));
  /** The fungi and the foods. */
  readonly grazed = $derived(this.all.slice(this.animals.length));
}

export const cast = new Cast();
