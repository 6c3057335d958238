// How a picture inside a Figure hands over what the export menu needs.
import { flushSync, getContext, mount, onDestroy, setContext, unmount, type Component } from 'svelte';
import type { Drawing } from './drawing.ts';
import { withLegends } from './legend.ts';

/** A header row, then the data. Null is no value. */
export type Table = (string | number | null)[][];

export interface FigureContent {
  drawing(): Drawing;
  table(): Table;
}

/** How a picture is drawn for print. Names are then written in full. */
export interface PrintStyle {
  /** Nothing depends on colour alone. */
  patterned: boolean;
}

export interface FigureSlot {
  content?: FigureContent;
  /** Set while the picture is laid out for export. */
  readonly print?: PrintStyle;
}

/** An entry that a figure adds to its export menu. */
export interface ExtraExport {
  label: string;
  /** What follows the figure's name in the file's, such as `.graphml`. */
  ending: string;
  contents(): string | Uint8Array;
}

export const FIGURE_SLOT = Symbol('figure slot');

const SPECIES_NAMES = Symbol('species names');

/** Tells the figures below a component which words an export may set in italics. */
export const declareSpecies = (names: () => string[]): unknown => setContext(SPECIES_NAMES, names);
export const declaredSpecies = (): (() => string[]) => getContext(SPECIES_NAMES) ?? (() => []);

/** Call while a picture's component starts. */
export const figureSlot = (): FigureSlot => getContext<FigureSlot | undefined>(FIGURE_SLOT) ?? {};

/** Call while a picture's component starts. Outside a Figure it does nothing. */
export function offerForExport(content: FigureContent): void {
  const slot = figureSlot();
  slot.content = content;
  onDestroy(() => slot.content === content && delete slot.content);
}

/** The drawing that a picture's component would export at a size, without showing it. */
export function drawUnseen<Props extends Record<string, unknown>>(
  picture: Component<Props>,
  props: Props,
  width: number,
  height: number,
): Drawing {
  const target = document.body.appendChild(document.createElement('div'));
  Object.assign(target.style, { position: 'fixed', visibility: 'hidden', width: `${width}px`, height: `${height}px` });
  const slot: FigureSlot = { print: { patterned: false } };
  const instance = mount(picture, { target, props, context: new Map([[FIGURE_SLOT, slot]]) });
  try {
    flushSync();
    return withLegends(slot.content!.drawing());
  } finally {
    void unmount(instance);
    target.remove();
  }
}
