// extendedDailySummary.txt
import { countInState, STATES, type World } from '../../../engine/index.ts';
import { basalResources } from '../../../params/study.ts';
import type { TextFile } from './text-file.ts';

export function addSummaryRow(file: TextFile, { study, census, today }: World): void {
  if (today.day === 0) {
    const states = study.species.flatMap(({ name }) =>
      Array.from({ length: STATES }, (_, state) => `${name}_${state}`),
    );
    file.row(['day', ...basalResources(study).map(({ name }) => `${name}_biomass`), ...states]);
  }
  file.integer(today.day);
  for (const mass of census.fungi) file.text(String(mass));
  for (let species = 0; species < study.species.length; species++) {
    for (let state = 0; state < STATES; state++) file.integer(countInState(census, species, state));
  }
  file.endRow();
}
