import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parameterReference, REFERENCE_FILE } from '../../scripts/parameter-reference.ts';
import { compiledValidators } from '../../scripts/precompile-schema.ts';
import { fieldAt, MOISTURE_PATH, RUN_PARAMS_SCHEMA } from '../../src/params/index.ts';
import { VALIDATORS } from '../../src/params/schema/validators.ts';
import { aca1, exampleText } from './examples.ts';

const typed = JSON.parse(exampleText('four_islands').replace(/"([\d.]+|false)"/g, '$1'));

test('the whole schema is valid JSON Schema, and accepts the example', () => {
  const validate = new Ajv({ strictSchema: false }).compile(JSON.parse(JSON.stringify(RUN_PARAMS_SCHEMA)));
  expect(validate(typed)).toBe(true);
  expect(validate({ ...typed, model: { maxSteps: 0 } })).toBe(false);
});

test('the precompiled validators stand alone, and agree with Ajv', async () => {
  const code = compiledValidators();
  expect(code).not.toMatch(/new Function|require\(|import /);
  const compiled = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
  const samples = [typed, { ...typed.world.life.animals[0], restrict: 2 }, typed.world.soil.moisture.patches[0]];
  const verdicts = (validators) =>
    validators.flatMap((validate) =>
      samples.map(
        (sample) => validate(sample) || validate.errors.map(({ instancePath, params }) => [instancePath, params]),
      ),
    );
  expect(verdicts(compiled.VALIDATORS)).toEqual(verdicts(VALIDATORS));
});

test('a path leads to its field', () => {
  expect(fieldAt(aca1('genetics', 'NumberOfLoci'))).toMatchObject({
    label: 'Loci per trait',
    group: 'Genetics',
    kind: 'integer',
  });
  expect(fieldAt([...MOISTURE_PATH, 0, 'sigma'])).toMatchObject({ label: 'Spread', unit: 'cells' });
  expect(fieldAt(aca1('constructor'))).toBeUndefined();
  expect(fieldAt(aca1('genetics'))).toBeUndefined();
});

test('docs/parameters.md is current (npm run docs:parameters)', async () => {
  expect(readFileSync(REFERENCE_FILE, 'utf8')).toBe(await parameterReference());
});
