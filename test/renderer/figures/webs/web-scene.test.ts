import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { orderRows } from '../../../../src/renderer/figures/webs/web-layout.ts';
import { composeScene } from '../../../../src/renderer/figures/webs/web-scene.ts';

function sceneOf(nodes, links, arrangement = 'levels') {
  return composeScene({
    graph: { nodes, links },
    rows: orderRows(
      nodes.map(({ kind }) => kind),
      links,
    ),
    levels: nodes.map(({ level }) => level),
    labelSizes: nodes.map(({ labelWidth = 30, labelHeight = 16 }) => ({ width: labelWidth, height: labelHeight })),
    box: { width: 660, height: 460 },
    arrangement,
    dragged: new Map(),
  });
}

const anyNode = fc
  .record({
    kind: fc.constantFrom('hunter', 'hunter', 'grazer', 'fungus'),
    level: fc.oneof(fc.constantFrom(2, 3, 400), fc.double({ min: 2, max: 5, noNaN: true })),
    size: fc.nat(1000),
    labelWidth: fc.integer({ min: 12, max: 180 }),
    labelHeight: fc.constantFrom(16, 29),
  })
  .map((node) => ({ ...node, level: { fungus: 1, grazer: 2 }[node.kind] ?? node.level }));

test.each(['levels', 'circle'])(
  'in the %s layout no label lies on another, on a node or off the sheet',
  async (arrangement) => {
    await fc.assert(
      fc.property(fc.array(anyNode, { minLength: 1, maxLength: 110, size: 'max' }), (nodes) => {
        const links = nodes.map((_, node) => ({
          resource: node,
          consumer: (node * 7) % nodes.length,
          weight: node + 1,
        }));
        const { labels, sheet, ...scene } = sceneOf(nodes, links, arrangement);
        const faults = labels.filter((label, index) => {
          const gap = ({ x, y }) => [Math.abs(x - label.x) - label.width / 2, Math.abs(y - label.y) - label.height / 2];
          return (
            labels
              .slice(0, index)
              .some((other) => gap(other)[0] < other.width / 2 && gap(other)[1] < other.height / 2) ||
            scene.nodes.some((node) => Math.hypot(...gap(node).map((side) => Math.max(0, side))) < node.radius) ||
            !(
              label.x >= label.width / 2 &&
              label.x <= sheet.width - label.width / 2 &&
              label.y > 0 &&
              label.y < sheet.height
            )
          );
        });
        expect(faults).toEqual([]);
        expect(JSON.stringify(scene.links.map(scene.arrowOf))).not.toMatch(/NaN|Infinity/);
      }),
      { seed: 3 },
    );
  },
);

test('height follows level, area follows size, and the arrow ends at the predator', () => {
  const { nodes, links, arrowOf } = sceneOf(
    [
      { kind: 'hunter', level: 3.5, size: 100 },
      { kind: 'hunter', level: 3, size: 100 },
      { kind: 'grazer', level: 2, size: 400 },
      { kind: 'fungus', level: 1 },
    ],
    [{ resource: 2, consumer: 0, weight: 5 }],
  );
  const [top, hunter, grazer, fungus] = nodes;
  expect(fungus.y).toBeGreaterThan(grazer.y);
  expect((grazer.y - hunter.y) / (hunter.y - top.y)).toBeCloseTo(2);
  expect(grazer.radius / hunter.radius).toBeCloseTo(2);
  const [x, y] = /M(\S+) (\S+?)L/.exec(arrowOf(links[0]).head).slice(1).map(Number);
  expect(Math.hypot(x - top.x, y - top.y)).toBeCloseTo(top.radius + 2, 0);
});

test('separate food chains do not cross', () => {
  const links = [
    { resource: 3, consumer: 0 },
    { resource: 2, consumer: 1 },
  ];
  const [, grazers, hunters] = orderRows(['hunter', 'hunter', 'grazer', 'grazer'], links);
  expect(grazers.indexOf(3)).toBe(hunters.indexOf(0));
});
