import { readFileSync } from 'node:fs';
import { readRunParams } from '../../../src/params/index.ts';

export function example(name = 'four_islands') {
  return readRunParams(readFileSync(`resources/examples/${name}/run_params`)).document;
}
