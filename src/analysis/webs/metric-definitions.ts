/** Every food-web metric, in the order of the screens. */
export const METRICS = [
  {
    key: 'nodes',
    label: 'Nodes (S)',
    group: 'Size',
    definition: 'The species, fungi and foods present at any time in the window, linked or not.',
  },
  {
    key: 'links',
    label: 'Links (L)',
    group: 'Size',
    definition:
      'The pairs of resource and consumer between which biomass flowed. Grazing and cannibalism count; links that the diets allow but that went unused do not.',
  },
  { key: 'linkDensity', label: 'Link density', group: 'Size', definition: 'Links per node, L/S.' },
  {
    key: 'connectance',
    label: 'Connectance',
    group: 'Size',
    definition: 'The share of all conceivable links that were used, L/S². Fungi, foods and isolated nodes count in S.',
  },
  {
    key: 'basal',
    label: 'Basal nodes',
    group: 'Roles',
    definition: 'Nodes that were eaten and ate nothing, not counting cannibalism.',
  },
  {
    key: 'intermediate',
    label: 'Intermediate nodes',
    group: 'Roles',
    definition: 'Nodes that both ate and were eaten, not counting cannibalism.',
  },
  {
    key: 'top',
    label: 'Top nodes',
    group: 'Roles',
    definition: 'Nodes that ate and were not eaten, not counting cannibalism.',
  },
  {
    key: 'isolated',
    label: 'Isolated nodes',
    group: 'Roles',
    definition: 'Nodes that neither ate nor were eaten, not counting cannibalism.',
  },
  {
    key: 'omnivores',
    label: 'Omnivores',
    group: 'Roles',
    definition:
      'Nodes with two or more resources and a prey-averaged trophic level that is not a whole number. This is cheddar’s definition, by which a cannibal at a whole-number level is no omnivore.',
  },
  {
    key: 'meanLevel',
    label: 'Mean level, prey-averaged',
    group: 'Trophic levels',
    definition:
      'A node’s level is 1 plus the mean level of its resources, itself included if it is a cannibal. This is the mean over all nodes.',
  },
  {
    key: 'highestLevel',
    label: 'Highest level, prey-averaged',
    group: 'Trophic levels',
    definition: 'The greatest prey-averaged trophic level of any node.',
  },
  {
    key: 'meanFlowLevel',
    label: 'Mean level, flow-based',
    group: 'Trophic levels',
    definition:
      'As the prey-averaged level, with each resource weighted by the biomass it supplied. This is the mean over all nodes.',
  },
  {
    key: 'highestFlowLevel',
    label: 'Highest level, flow-based',
    group: 'Trophic levels',
    definition: 'The greatest flow-based trophic level of any node.',
  },
  {
    key: 'generality',
    label: 'Generality',
    group: 'Diet breadth',
    definition: 'Resources per consumer: L over the number of nodes that have a resource.',
  },
  {
    key: 'vulnerability',
    label: 'Vulnerability',
    group: 'Diet breadth',
    definition: 'Consumers per resource: L over the number of nodes that have a consumer.',
  },
  {
    key: 'generalitySd',
    label: 'SD of generality',
    group: 'Diet breadth',
    definition: 'The sample SD, over all nodes, of the number of resources divided by L/S.',
  },
  {
    key: 'vulnerabilitySd',
    label: 'SD of vulnerability',
    group: 'Diet breadth',
    definition: 'The sample SD, over all nodes, of the number of consumers divided by L/S.',
  },
  {
    key: 'weightedGenerality',
    label: 'Weighted generality',
    group: 'Weighted by biomass',
    definition:
      'A node’s effective number of resources is 2 to the Shannon entropy, in bits, of its inflows. This is their mean, weighted by inflow (Bersier et al. 2002).',
  },
  {
    key: 'weightedVulnerability',
    label: 'Weighted vulnerability',
    group: 'Weighted by biomass',
    definition:
      'A node’s effective number of consumers is 2 to the Shannon entropy, in bits, of its outflows. This is their mean, weighted by outflow.',
  },
  {
    key: 'weightedLinkDensity',
    label: 'Weighted link density',
    group: 'Weighted by biomass',
    definition: 'The mean of weighted generality and weighted vulnerability.',
  },
  {
    key: 'weightedConnectance',
    label: 'Weighted connectance',
    group: 'Weighted by biomass',
    definition: 'Weighted link density over S.',
  },
] as const;

export type MetricKey = (typeof METRICS)[number]['key'];
