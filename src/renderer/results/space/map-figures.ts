import type { MapSubject } from '../../../workbench/api/types.ts';
import { api } from '../../state/api.svelte.ts';
import type { CellGrid } from '../../figures/maps/GridMap.svelte';

export type MapKind = 'moisture' | 'fungus' | 'animals';

/** What a value is over all depths, and at one. */
const UNITS: Record<MapKind, [string, string]> = {
  moisture: ['Humidity, % (mean over depth)', 'Humidity, %'],
  fungus: ['Biomass, mg per column of cells', 'Biomass, mg per cell'],
  animals: ['Living animals per column of cells', 'Living animals per cell'],
};

export interface MapRequest {
  runId: string;
  kind: MapKind;
  subject: MapSubject;
  depth: number | null;
  day: number;
}

export async function loadMap({ runId, kind, subject, depth, day }: MapRequest, peak = 0): Promise<CellGrid> {
  const [map, moisture] = await Promise.all([
    api.results.map(runId, day, subject, depth),
    api.results.map(runId, 0, 'moisture', depth),
  ]);
  return { ...map, backdrop: moisture.values, unit: UNITS[kind][depth === null ? 0 : 1], peak };
}

export function describeMap({ kind, depth, day }: MapRequest): string {
  const place = depth === null ? 'all depths' : `depth ${depth}`;
  return kind === 'moisture' ? place : `day ${day}, ${place}`;
}
