// Which of the optional rules a study has. One that it has not takes neither time nor memory.
import { type Biology, biologyOf, hasSexes, type Study, thermalShiftOf, traitKeysOf } from '../../params/study.ts';
import { temperatureVaries } from '../model/weather.ts';

export interface Rules {
  varyingTemperature: boolean;
  varyingWetness: boolean;
  heatLimit: boolean;
  dormancy: boolean;
  dispersal: boolean;
  refuge: boolean;
  crowding: boolean;
  lifespan: boolean;
  sexes: boolean;
  /** How many traits the species with the most has. */
  traits: number;
  thermalShift: boolean;
  dryAvoidance: boolean;
  stabilisingSelection: boolean;
  /** Whether an egg's dawn holds more than the heat limit and development. */
  eggRules: boolean;
}

/** `sizePerDegree` is among them because it sets the first molt at hatching. */
const hasEggRules = ({ eggHeatLimit, eggDesiccation, selectionWidth, sizePerDegree }: Biology): boolean =>
  eggHeatLimit < Infinity || eggDesiccation > 0 || selectionWidth > 0 || sizePerDegree !== 0;

export function rulesOf(study: Study): Rules {
  const biologies = study.species.map((species) => biologyOf(species, study.constants));
  const anySpecies = (has: (biology: Biology) => boolean): boolean => biologies.some(has);
  return {
    varyingTemperature: temperatureVaries(study),
    varyingWetness: study.climate?.wetness !== undefined || (study.events ?? []).some(({ type }) => type === 'drought'),
    heatLimit: anySpecies(({ heatLimit }) => heatLimit < Infinity),
    dormancy: anySpecies(({ coldLimit }) => coldLimit > -Infinity),
    dispersal: anySpecies(({ dispersal }) => dispersal > 0),
    refuge: anySpecies(({ refuge }) => refuge > 0),
    crowding: anySpecies(({ crowding }) => crowding > 0),
    lifespan: anySpecies(({ lifespan }) => lifespan < Infinity),
    sexes: anySpecies(hasSexes),
    traits: traitKeysOf(...study.species).length,
    thermalShift: study.species.some(thermalShiftOf),
    dryAvoidance: anySpecies(({ dryAvoidance }) => dryAvoidance > 0),
    stabilisingSelection: anySpecies(({ selectionWidth }) => selectionWidth > 0),
    eggRules: anySpecies(hasEggRules),
  };
}
