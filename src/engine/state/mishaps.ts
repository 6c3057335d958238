// The deaths that share state 5.

/** In the order of their numbers. */
export const MISHAPS = ['background', 'heat', 'drying', 'crowding', 'removal', 'unhatched'] as const;
export type Mishap = (typeof MISHAPS)[number];
export const [BY_CHANCE, BY_HEAT, BY_DRYING, BY_CROWDING, BY_REMOVAL, UNHATCHED] = MISHAPS.keys();
