import { Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import type { Plugin } from 'vite';
import { PARTS, withoutItems } from '../src/params/schema/run-params.ts';
import { AJV_OPTIONS } from '../src/params/schema/validators.ts';

/** The validators of run_params as a module that needs neither Ajv nor `new Function`. */
export function compiledValidators(): string {
  const ajv = new Ajv({ ...AJV_OPTIONS, code: { source: true, esm: true } });
  const names = PARTS.map((_, index) => `part${index}`);
  PARTS.forEach((part, index) => ajv.addSchema(withoutItems(part), names[index]));
  const code = standaloneCode(ajv, Object.fromEntries(names.map((name) => [name, name])));
  return `${code}\nexport const VALIDATORS = [${names.join(', ')}];\n`;
}

/** Every build that includes src/params needs this plugin. */
export function precompileSchema(): Plugin {
  return {
    name: 'precompile-schema',
    enforce: 'pre',
    load: (id) => (id.endsWith('/src/params/schema/validators.ts') ? compiledValidators() : null),
  };
}
