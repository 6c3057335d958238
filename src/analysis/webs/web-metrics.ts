import type { MetricKey } from './metric-definitions.ts';
import { mean, sampleSd, sum } from '../statistics/summaries.ts';
import { flowBasedLevels, preyAveragedLevels } from './trophic-levels.ts';
import { linksBy, type Flow, type Web } from './web.ts';

/** Null stands for a metric that the web leaves undefined. */
export type WebMetrics = Record<MetricKey, number | null>;

const ratio = (top: number, bottom: number): number | null => (bottom > 0 ? top / bottom : null);
const totalFlow = (links: readonly Flow[]): number => sum(links.map((link) => link.flow));
const highest = (values: number[] | null): number | null => (values?.length ? Math.max(...values) : null);
const isFractional = (level: number): boolean => Math.abs(level - Math.round(level)) > 1e-9;

/** 2 to the Shannon entropy of the links' shares, in bits (Bersier et al. 2002). */
function effectiveNumber(links: readonly Flow[]): number {
  const total = totalFlow(links);
  return total > 0 ? 2 ** -sum(links.map(({ flow }) => (flow / total) * Math.log2(flow / total))) : 0;
}

export function webMetrics(web: Web): WebMetrics {
  const { size, links } = web;
  const diets = linksBy('consumer', size, links);
  const losses = linksBy('resource', size, links);

  const hasOthers = (group: Flow[]): boolean => group.some((link) => link.resource !== link.consumer);
  const countRole = (eats: boolean, isEaten: boolean): number =>
    diets.filter((diet, node) => hasOthers(diet) === eats && hasOthers(losses[node]) === isEaten).length;
  const meanDegree = (groups: Flow[][]): number | null =>
    ratio(links.length, groups.filter((group) => group.length > 0).length);
  const degreeSd = (groups: Flow[][]): number | null =>
    links.length > 0 ? sampleSd(groups.map((group) => group.length / (links.length / size))) : null;
  const weightedDegree = (groups: Flow[][]): number | null =>
    ratio(sum(groups.map((group) => totalFlow(group) * effectiveNumber(group))), totalFlow(links));

  const levels = preyAveragedLevels(web);
  const flowLevels = flowBasedLevels(web);
  const weightedGenerality = weightedDegree(diets);
  const weightedVulnerability = weightedDegree(losses);
  const weightedLinkDensity =
    weightedGenerality === null || weightedVulnerability === null
      ? null
      : (weightedGenerality + weightedVulnerability) / 2;

  return {
    nodes: size,
    links: links.length,
    linkDensity: ratio(links.length, size),
    connectance: ratio(links.length, size * size),
    basal: countRole(false, true),
    intermediate: countRole(true, true),
    top: countRole(true, false),
    isolated: countRole(false, false),
    meanLevel: levels && mean(levels),
    highestLevel: highest(levels),
    meanFlowLevel: flowLevels && mean(flowLevels),
    highestFlowLevel: highest(flowLevels),
    omnivores: levels && levels.filter((level, node) => diets[node].length >= 2 && isFractional(level)).length,
    generality: meanDegree(diets),
    vulnerability: meanDegree(losses),
    generalitySd: degreeSd(diets),
    vulnerabilitySd: degreeSd(losses),
    weightedLinkDensity,
    weightedConnectance: weightedLinkDensity === null ? null : weightedLinkDensity / size,
    weightedGenerality,
    weightedVulnerability,
  };
}
