import { expect, test } from 'vitest';
import { hasRoomForADay } from '../../src/engine/state/memory.ts';
import { SPRINGTAIL, startWorld } from './worlds.ts';

test.each([
  [20, 1, true],
  [1000, 1, false],
  [1000, 30, true],
])(
  'in 8 MB, whether 1,000 animals of %i loci and %i instars have room for a day of breeding is %s',
  (loci, numberOfInstars, fits) => {
    const everySpecies = { genetics: { NumberOfLoci: loci }, numberOfInstars };
    const { world } = startWorld({ animals: [SPRINGTAIL], everySpecies, founders: 1000 }, { spareBytes: 2 ** 23 });
    expect(hasRoomForADay(world)).toBe(fits);
  },
);
