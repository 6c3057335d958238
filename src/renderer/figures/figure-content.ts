// How a picture inside a Figure hands over what the export menu needs.
import { flushSync, getContext, mount, onDestroy, unmount, type Component } from 'svelte';
import type { Drawing } from './drawing.ts';

/** A header row, then the data. Null is no value. */
export type Table = (string | number | null)[][];

export interface FigureContent {
  drawing(): Drawing;
  table(): Table;
}

export interface FigureSlot {
  content?: FigureContent;
}

/** An entry that a figure adds to its export menu. */
export interface ExtraExport {
  label: string;
  /** What follows the figure's name in the file's, such as `.graphml`. */
  ending: string;
  contents(): string | Uint8Array;
}

export const FIGURE_SLOT = Symbol('figure slot');

/** Call while a picture's component starts. Outside a Figure it does nothing. */
export function offerForExport(content: FigureContent): void {
  const slot = getContext<FigureSlot | undefined>(FIGURE_SLOT);
  if (!slot) return;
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
  const slot: FigureSlot = {};
  const instance = mount(picture, { target, props, context: new Map([[FIGURE_SLOT, slot]]) });
  try {
    flushSync();
    return slot.content!.drawing();
  } finally {
    void unmount(instance);
    target.remove();
  }
}
