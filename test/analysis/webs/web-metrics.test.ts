import * as fc from 'fast-check';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { drawingLevels, flowBasedLevels, preyAveragedLevels } from '../../../src/analysis/webs/trophic-levels.ts';
import { webMetrics } from '../../../src/analysis/webs/web-metrics.ts';
import { webAmong } from '../../../src/analysis/webs/web.ts';

const published = join(import.meta.dirname, '../../../../shared/foodwebs');
const flows = (...triples) => triples.map(([resource, consumer, flow = 1]) => ({ resource, consumer, flow }));

function readCommunity(name) {
  const rows = (file) =>
    Papa.parse(readFileSync(join(published, name, file), 'utf8'), { header: true, skipEmptyLines: true }).data;
  const names = rows('nodes.csv').map((row) => row.node);
  const links = rows('trophic.links.csv').map((row) => ({
    resource: names.indexOf(row.resource),
    consumer: names.indexOf(row.consumer),
    flow: Number(row['biomass.flow'] ?? 1),
  }));
  return { size: names.length, links };
}

describe('published webs', () => {
  const reason = 'the cheddar communities are not in ../shared/foodwebs';

  test('Tuesday Lake, 1984', ({ skip }) => {
    skip(!existsSync(published), reason);
    expect(webMetrics(readCommunity('TL84'))).toMatchObject({
      nodes: 56,
      links: 269,
      connectance: expect.closeTo(0.085778, 6),
      basal: 25,
      intermediate: 24,
      top: 1,
      isolated: 6,
      meanLevel: expect.closeTo(1.618431, 6),
      highestLevel: expect.closeTo(3.802678, 6),
      omnivores: 8,
    });
  });

  test('Chesapeake Bay', ({ skip }) => {
    skip(!existsSync(published), reason);
    expect(webMetrics(readCommunity('ChesapeakeBay'))).toMatchObject({
      nodes: 33,
      links: 73,
      connectance: expect.closeTo(0.067, 3),
      basal: 5,
      intermediate: 16,
      top: 12,
      isolated: 0,
      omnivores: 16,
      generality: expect.closeTo(2.607, 3),
      vulnerability: expect.closeTo(3.476, 3),
      generalitySd: expect.closeTo(0.739, 3),
      vulnerabilitySd: expect.closeTo(1.195, 3),
      weightedLinkDensity: expect.closeTo(2.096, 3),
      weightedConnectance: expect.closeTo(0.064, 3),
      weightedGenerality: expect.closeTo(1.375, 3),
      weightedVulnerability: expect.closeTo(2.818, 3),
    });
  });
});

describe('webs worked by hand', () => {
  // A fungus (0), a grazer (1), a cannibal that takes a quarter of its food from its own kind (2), and a bystander.
  const web = { size: 4, links: flows([0, 1, 4], [1, 2, 3], [2, 2, 1]) };

  test('a cannibal at a whole-number level is no omnivore, as its definition says', () => {
    expect(webMetrics(web).omnivores).toBe(0);
  });

  test('cannibalism raises a level, by its share of the diet', () => {
    expect(preyAveragedLevels(web)).toEqual([1, 2, 4, 1]);
    expect(flowBasedLevels(web)[2]).toBeCloseTo(10 / 3, 12);
  });

  test('self-links count as links but not for roles', () => {
    const effectivePrey = 4 / 3 ** 0.75;
    expect(webMetrics(web)).toMatchObject({
      connectance: 3 / 16,
      basal: 1,
      intermediate: 1,
      top: 1,
      isolated: 1,
      omnivores: 0,
      generality: 1.5,
      vulnerability: 1,
      generalitySd: expect.closeTo(Math.sqrt(11 / 12) / 0.75, 12),
      weightedGenerality: expect.closeTo((1 + effectivePrey) / 2, 12),
      weightedVulnerability: 1,
    });
  });

  test('species that feed only on each other leave the web without levels', () => {
    const metrics = webMetrics({ size: 4, links: flows([0, 1], [2, 3], [3, 2]) });
    expect(metrics).toMatchObject({ links: 3, meanLevel: null, highestFlowLevel: null, omnivores: null });
  });

  test('a web without links, or without nodes, has no NaN', () => {
    expect(webMetrics({ size: 3, links: [] })).toMatchObject({ connectance: 0, isolated: 3, generality: null });
    expect(Object.values(webMetrics({ size: 0, links: [] })).filter((value) => value !== null && value !== 0)).toEqual(
      [],
    );
  });

  test('absent nodes are left out', () => {
    expect(webAmong([false, true, false, true], flows([3, 2, 5]))).toEqual({
      members: [1, 2, 3],
      size: 3,
      links: flows([2, 1, 5]),
    });
  });
});

describe('heights in a drawing', () => {
  test('a hunter that caught nothing stands where its diet would put it', () => {
    expect(drawingLevels(['fungus', 'grazer', 'hunter'], flows([0, 1]), flows([0, 1], [1, 2]))).toEqual([1, 2, 3]);
  });

  test('every web has them, with fungi at 1 and animals from 2', async () => {
    const node = fc.integer({ min: 0, max: 5 });
    const links = fc.uniqueArray(fc.tuple(node, node, fc.integer({ min: 1, max: 1e6 })), {
      selector: ([resource, consumer]) => resource * 6 + consumer,
    });
    await fc.assert(
      fc.property(links, links, (eaten, allowed) => {
        const [fungus, ...animals] = drawingLevels(
          ['fungus', ...Array(5).fill('hunter')],
          flows(...eaten),
          flows(...allowed),
        );
        expect(fungus).toBe(1);
        for (const level of animals) expect(level).toBeGreaterThan(2 - 1e-6);
      }),
      { seed: 5 },
    );
  });
});
