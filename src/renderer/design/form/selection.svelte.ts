// What the design screens have selected. It outlives a screen, so that coming back finds things as they were left.
import { tick } from 'svelte';
import { DIET_KEYS, type Kingdom } from '../../../params/edits/index.ts';
import {
  ANIMALS_PATH,
  CLIMATE_PATH,
  EVENTS_PATH,
  FOODS_PATH,
  FUNGI_PATH,
  type Path,
  startsWith,
  WARM_PATCHES_PATH,
} from '../../../params/index.ts';
import { navigation, type ScreenId } from '../../state/navigation.svelte.ts';
import { tabOf, type SpeciesTab } from '../species/groups.ts';
import { WORLD_LAYERS, type WorldLayer } from '../world/layers.ts';
import { editor, pathKey } from '../../state/editor.svelte.ts';

class Selection {
  /** The index of the chosen species, fungus and food. */
  animals = $state(0);
  fungi = $state(0);
  foods = $state(0);
  /** Whether the Food screen shows the chosen fungus or the chosen food. */
  grazed: 'fungi' | 'foods' = $state('fungi');
  moisturePatch = $state(0);
  fungusPatch = $state(0);
  foodPatch = $state(0);
  obstaclePatch = $state(0);
  warmthPatch = $state(0);
  worldLayer: WorldLayer = $state('moisture');
  event = $state(0);
  fungusTab: 'growth' | 'patches' = $state('growth');
  speciesView: 'form' | 'table' = $state('form');
  speciesTab: SpeciesTab = $state('card');
  /** Of the life cards. Undefined is the run's usual one. */
  cardCelsius: number | undefined = $state();
  search = $state('');
  problemsOpen = $state(false);
  /** The place last brought into view. */
  revealed: Path = $state.raw([]);

  choose({ kingdom, index }: { kingdom: Kingdom; index: number }): void {
    this[kingdom] = index;
    if (kingdom !== 'animals') this.grazed = kingdom;
  }

  /** For another study. The tabs stay. */
  forget(): void {
    this.animals = this.fungi = this.foods = this.moisturePatch = this.fungusPatch = this.foodPatch = this.event = 0;
    this.grazed = 'fungi';
    this.worldLayer = 'moisture';
    this.search = '';
    this.cardCelsius = undefined;
    this.revealed = [];
  }
}

export const selection = new Selection();

export function showProblems(): void {
  selection.problemsOpen = true;
}

export function screenOf(path: Path): ScreenId {
  if (startsWith(path, WARM_PATCHES_PATH)) return 'world';
  if (startsWith(path, CLIMATE_PATH) || startsWith(path, EVENTS_PATH)) return 'timeline';
  if (path[0] === 'simulation' || path[0] === 'model') return 'settings';
  if (startsWith(path, FUNGI_PATH) || startsWith(path, FOODS_PATH)) return 'food';
  if (!startsWith(path, ANIMALS_PATH)) return 'world';
  return Object.values(DIET_KEYS).some((key) => key === path[ANIMALS_PATH.length + 1]) ? 'diet' : 'species';
}

function select(path: Path): void {
  const [index, ...inside] = path.slice(ANIMALS_PATH.length);
  const patch = path[path.indexOf('patches') + 1];
  for (const { id, list } of WORLD_LAYERS.filter(({ list }) => startsWith(path, list))) {
    selection.worldLayer = id;
    selection[`${id}Patch`] = Number(path[list.length] ?? 0);
  }
  if (startsWith(path, EVENTS_PATH)) selection.event = Number(path[EVENTS_PATH.length] ?? 0);
  if (typeof index !== 'number') return;
  if (startsWith(path, FUNGI_PATH)) {
    selection.choose({ kingdom: 'fungi', index });
    selection.fungusTab = inside[0] === 'patches' ? 'patches' : 'growth';
    if (typeof patch === 'number') selection.fungusPatch = patch;
  } else if (startsWith(path, FOODS_PATH)) {
    selection.choose({ kingdom: 'foods', index });
    if (typeof patch === 'number') selection.foodPatch = patch;
  } else if (screenOf(path) === 'species') {
    selection.animals = index;
    selection.speciesTab = inside.length === 0 ? 'card' : (tabOf(inside) ?? selection.speciesTab);
  }
}

/** The element marked with this path, or else with the nearest path above it. */
function elementAt(path: Path): HTMLElement | undefined {
  const marked = new Map(
    [...document.querySelectorAll<HTMLElement>('[data-path]')].map((one) => [one.dataset.path, one]),
  );
  return path.map((_, cut) => marked.get(pathKey(path.slice(0, path.length - cut)))).find(Boolean);
}

/** Brings the place of a path into view, whichever screen, tab or fold it is in. */
export async function reveal(path: Path): Promise<HTMLElement | undefined> {
  select(path);
  selection.revealed = [...path];
  // Some fields are on two screens, and the one in view will do.
  if (!document.querySelector(`[data-path="${CSS.escape(pathKey(path))}"]`) || navigation.screen !== 'timeline')
    navigation.go(screenOf(path));
  await tick();
  const element = elementAt(path);
  element?.closest('details')?.setAttribute('open', '');
  element?.scrollIntoView({ block: 'nearest' });
  return element;
}

/** Puts the keyboard in the field of a path. */
export async function jumpTo(path: Path): Promise<void> {
  selection.speciesView = 'form';
  selection.search = '';
  // The study has one number of founders, in the field of the first species.
  const element = await reveal(path.at(-1) === 'ecosystemSize' ? path.with(ANIMALS_PATH.length, 0) : path);
  element?.scrollIntoView({ block: 'center' });
  element?.focus();
  if (element instanceof HTMLInputElement) element.select();
}

/** Undoes or redoes a step, and shows where. Returns the step's label. */
export function travel(direction: 'undo' | 'redo'): string | undefined {
  const step = editor[direction]();
  if (step?.path) void reveal(step.path);
  return step?.label;
}
