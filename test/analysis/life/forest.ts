import { readRunParams } from '../../../src/params/index.ts';
import { exampleText } from '../../params/examples.ts';

export const { document: FOREST, study: FOREST_STUDY } = readRunParams(exampleText('forest_floor'));

export const at = (celsius, study = FOREST_STUDY) => ({ constants: study.constants, celsius });
export const named = (name, study = FOREST_STUDY) => study.species.find((species) => species.name === name);
export const preyOf = (species, study = FOREST_STUDY) => species.prey.map((index) => study.species[index]);
