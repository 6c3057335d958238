import { usedLinks, type Community } from './community.ts';
import { markup, type Markup } from '../markup.ts';
import type { LinkMeasure } from './web.ts';

const key = (owner: string, name: string, type: string): Markup =>
  markup`  <key id="${owner}_${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>\n`;

const data = (owner: string, values: Record<string, string | number | undefined>): Markup[] =>
  Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : markup`<data key="${owner}_${name}">${value}</data>`,
  );

/** A directed graph from resource to consumer, whose `weight` is the measure chosen. */
export function writeGraphml(community: Community, measure: LinkMeasure): string {
  const { title, members, measures } = community;
  const keys = [
    ...['title', 'weight_measure'].map((name) => key('graph', name, 'string')),
    ...['name', 'kind'].map((name) => key('node', name, 'string')),
    key('node', 'extinct', 'boolean'),
    ...['abundance', 'biomass'].map((name) => key('node', name, 'double')),
    ...['weight', ...measures].map((name) => key('edge', name, 'double')),
  ];
  const nodes = members.map(({ name, kind, extinct, abundance, biomass }, id) => {
    const values = data('node', { name, kind, extinct: String(extinct), abundance, biomass });
    return markup`    <node id="n${id}">${values}</node>\n`;
  });
  const edges = usedLinks(community, measure).map((link) => {
    const values = data('edge', {
      weight: link[measure],
      ...Object.fromEntries(measures.map((name) => [name, link[name]])),
    });
    return markup`    <edge source="n${link.resource}" target="n${link.consumer}">${values}</edge>\n`;
  });
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
${keys}  <graph id="web" edgedefault="directed">
    ${data('graph', { title, weight_measure: measure })}
${nodes}${edges}  </graph>
</graphml>
`.source;
}
