import { sum } from '../statistics/summaries.ts';
import { type Flow, isBasal, type Link, linksBy, type NodeKind, type Web } from './web.ts';

/** Which nodes have no resources, or have a food chain that leads down to such a node. */
function grounded({ size, links }: Web): boolean[] {
  const eatenBy = linksBy('resource', size, links);
  const reached = linksBy('consumer', size, links).map((diet) => diet.length === 0);
  const queue = [...reached.keys()].filter((node) => reached[node]);
  for (const node of queue) {
    for (const { consumer } of eatenBy[node]) {
      if (!reached[consumer]) queue.push(consumer);
      reached[consumer] = true;
    }
  }
  return reached;
}

/** Solves rows of coefficients, each ending in its right-hand side. They are diagonally dominant, so need no pivoting. */
function solve(rows: Float64Array[]): number[] {
  const size = rows.length;
  rows.forEach((pivotRow, pivot) => {
    for (const row of rows) {
      if (row === pivotRow || row[pivot] === 0) continue;
      const factor = row[pivot] / pivotRow[pivot];
      for (let column = pivot; column <= size; column++) row[column] -= factor * pivotRow[column];
    }
  });
  return rows.map((row, node) => row[size] / row[node]);
}

/** Each node's level is 1 + the mean level of its resources, weighted by flow. Null where that system is singular. */
export function flowBasedLevels(web: Web): number[] | null {
  // The system is singular exactly when some nodes feed only on each other, which needs no tolerance to find.
  if (!grounded(web).every(Boolean)) return null;
  const rows = linksBy('consumer', web.size, web.links).map((diet, node) => {
    const row = new Float64Array(web.size + 1);
    row[node] = row[web.size] = 1;
    const intake = sum(diet.map((link) => link.flow));
    for (const { resource, flow } of diet) row[resource] -= flow / intake;
    return row;
  });
  const levels = solve(rows);
  return levels.every(Number.isFinite) ? levels : null;
}

/** As `flowBasedLevels`, with every resource counting alike. */
export function preyAveragedLevels({ size, links }: Web): number[] | null {
  return flowBasedLevels({ size, links: links.map((link) => ({ ...link, flow: 1 })) });
}

/**
 * A height for every node of a drawing: its flow-based level where it has one. An animal that ate no other species
 * is placed by the diet it is allowed, and one whose food chain reaches no fungus is placed as if it also grazed.
 */
export function drawingLevels(kinds: readonly NodeKind[], flows: readonly Flow[], allowed: readonly Link[]): number[] {
  const soil = kinds.length;
  const allowedTo = linksBy('consumer', soil, allowed);
  const links = linksBy('consumer', soil, flows).flatMap((eaten, consumer): Flow[] => {
    if (isBasal(kinds[consumer])) return [];
    if (eaten.some((link) => link.resource !== consumer)) return eaten;
    const others = allowedTo[consumer].filter((link) => link.resource !== consumer);
    return others.length > 0 ? others.map((link) => ({ ...link, flow: 1 })) : [{ resource: soil, consumer, flow: 1 }];
  });
  const intakes = linksBy('consumer', soil, links).map((diet) => sum(diet.map((link) => link.flow)));
  grounded({ size: soil + 1, links }).forEach((isGrounded, consumer) => {
    if (!isGrounded) links.push({ resource: soil, consumer, flow: intakes[consumer] });
  });
  return flowBasedLevels({ size: soil + 1, links })?.slice(0, soil) ?? kinds.map((kind) => (isBasal(kind) ? 1 : 2));
}
