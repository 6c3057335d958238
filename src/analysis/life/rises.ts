// What a rise in an exponent does to a species. The exponents act on the wet mass in mg, so a higher one gives a
// higher rate only above 1 mg, and most soil animals are lighter than that.
import type { Species, TraitKey } from '../../params/study.ts';
import { adultMass, hatchlingMass } from './typical.ts';

const EFFECTS: Partial<Record<TraitKey, [lower: string, higher: string]>> = {
  voracity: ['eat less', 'eat more'],
  speed: ['are slower', 'are faster'],
  search_area: ['search less', 'search more'],
  met_rate: ['burn less', 'burn more'],
};

/** `with a rise, the animals are slower`. Undefined for a trait that is no exponent. */
export function riseText(species: Species, trait: TraitKey): string | undefined {
  const [lower, higher] = EFFECTS[trait] ?? [];
  if (!lower) return undefined;
  const [isHatchlingLight, isAdultLight] = [hatchlingMass, adultMass].map(
    (mass) => mass(species) / species.dryFraction < 1,
  );
  if (isHatchlingLight && !isAdultLight) return `with a rise, hatchlings ${lower} and adults ${higher}`;
  return `with a rise, the animals ${isAdultLight ? lower : higher}`;
}
