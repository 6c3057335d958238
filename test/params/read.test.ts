import { describe, expect, test } from 'vitest';
import { describeProblem, LIMITS, parseNumber, readRunParams, writeRunParams } from '../../src/params/index.ts';
import { aca1, DOCUMENT, edited, ENCODINGS, exampleText, messages, STUDY, TEXT } from './examples.ts';

const read = (text) => readRunParams(Buffer.from(text));
const described = (text) => read(text).problems.map(describeProblem);
const curly = (text) => text.replace(/"([^"]*)"/g, '“$1”');

test('the example reads as the values in its file', () => {
  expect(STUDY.soil).toEqual({
    size: { width: 30, length: 30, depth: 10 },
    moisture: [{ type: 'sphere', x: 15, y: 15, z: 5, radius: 5, value: 87.5 }],
    temperature: 18,
    capacity: { min: 0.01, max: 0.1 },
    chemostat: { interval: 1, threshold: 0.05, increase: 1 },
  });
  expect(STUDY.species.map(({ name, prey, fungi }) => [name, prey, fungi])).toEqual([
    ['ara1', [0, 1, 3], []],
    ['aca1', [2, 3], []],
    ['col1', [], [0]],
    ['enc1', [], [0]],
  ]);
  expect(STUDY.species[1]).toMatchObject({ lengthExponent: 2.494, instars: 4, rho: 0.1, hatchingQ10: 0.35 });
  expect(STUDY.species[1].traitRanges[1]).toEqual({ min: 1.35, max: 1.45 });
  expect(STUDY.species[1].hunting).toMatchObject({
    killWindow: { min: 0.606, max: 0.617 },
    sizeRatio: { mean: 397.2, sd: 140 },
  });
  expect(STUDY.fungi[0]).toMatchObject({ humidity: { min: 85, max: 90 }, normalization: 25.98, zeroExponent: 8 });
  expect(STUDY.constants).toMatchObject({ satiationMargin: 1.5, maxSteps: 20, stressMetabolism: 0.407 });
  expect(STUDY.simulation).toMatchObject({ days: 200, snapshotInterval: 0, saveConstitutiveTraits: true });
  expect(STUDY.founders).toBe(3000);
});

describe('forms that give the same study as the clean file', () => {
  const FORMS = {
    'bare numbers and booleans': TEXT.replace(/"([\d.]+|false)"/g, '$1'),
    'bare numbers without a leading zero': TEXT.replace(/"0(\.\d+)"/g, '$1'),
    exponents: TEXT.replaceAll('"0.00001"', '1.0E-05').replaceAll('"3000"', '"3e3"'),
    'capital booleans': TEXT.replace('"false"', 'FALSE'),
    padding: TEXT.replace(/"([^"]*)"/g, '" $1\u00a0"'),
    'decimal commas': TEXT.replace(/"(\d+)\.(\d+)"/g, '"$1,$2"'),
    'spaces between thousands': TEXT.replaceAll('"3000"', '"3\u202f000"'),
    'Windows line ends': TEXT.replaceAll('\n', '\r\n'),
    'old Mac line ends, with comments': TEXT.replaceAll('\n', ' // it’s a "note"\r'),
    'block comments': TEXT.replaceAll(': ', ': /* “why” */ '),
    'trailing commas': TEXT.replace(/(["}\]])(\n *[}\]])/g, '$1,$2'),
    'curly quotes': curly(TEXT),
    'curly quotes on one line': curly(TEXT).replace(/\s+/g, ''),
    'curly keys with bare values': curly(TEXT.replace(/"([\d.]+|false)"/g, '$1')).replace(/\s+/g, ' '),
    'a straight quote closed by a curly one': TEXT.replace('"radius": "5"', '"radius”: “5"').replace('"18"', '"18”'),
    'no-break spaces': TEXT.replaceAll(' ', '\u00a0'),
    'capital keys': TEXT.replace(/"\w+":/g, (key) => key.toUpperCase()),
    'the manual’s keywords': TEXT.replaceAll('"sphere"', '"Spherical"').replaceAll('active_hunting', 'ACTIVE HUNTING'),
    'corrected keys': TEXT.replaceAll('Intermidiate', 'Intermediate')
      .replaceAll('Coeficient', 'Coefficient')
      .replaceAll('Controling', 'Controlling'),
    'no keys without effect': TEXT.replace(
      /"nutrients": {[^}]*},|"(initialPopulation|Q10digestion|\w+SpdHunte[dr])": "[\d.]+",/g,
      '',
    ),
    'a Windows path': TEXT.replace('outputs/one', 'outputs\\one'),
    'a null seed': TEXT.replace('"runDays"', '"seed": null, "runDays"'),
  };
  test.each(Object.entries(FORMS))('%s', (_, text) => {
    expect(text).not.toBe(TEXT);
    const { study, problems, document } = read(text);
    expect(problems).toEqual([]);
    expect(study).toEqual(STUDY);
    expect(read(writeRunParams(document)).study).toEqual(STUDY);
  });

  test.each(Object.entries(ENCODINGS))('%s', (_, encode) => {
    const { study } = readRunParams(encode(curly(TEXT.replaceAll('ara1', 'araña'))));
    expect(study.species).toEqual(STUDY.species.with(0, { ...STUDY.species[0], name: 'araña' }));
  });

  test('an accent typed as two characters names the same species', () => {
    const text = TEXT.replace('ara1', 'araña').replace('ara1', 'araña'.normalize('NFD'));
    expect(read(text).study.species[0].prey).toEqual([0, 1, 3]);
  });

  test.each(['sit_and_wait', 'sit-and-wait', 'sitandwait'])('%s', (word) => {
    expect(read(TEXT.replace('active_hunting', word)).document.world.life.animals[0].huntingMode).toBe('sit_and_wait');
  });

  test.each(['gaussian', 'gasussian'])('%s', (word) => {
    const text = TEXT.replace('sphere', word).replace('"value": "87.5"', '"amplitude": 88, "sigma": 3');
    expect(read(text).study.soil.moisture).toEqual([
      { type: 'gaussian', x: 15, y: 15, z: 5, radius: 5, amplitude: 88, sigma: 3 },
    ]);
  });

  test.each(['randomGaussian', 'radomGaussian', 'random_gaussian'])('%s', (word) => {
    const patch = `"TYPE": "${word}", "numberOfPatches": 7, "useRandomSigma": "TRUE", "useRandomAmplitude": false, "maxSigma": 2, "maxAmplitude": 99, "patchesRadius": 4`;
    expect(read(TEXT.replace(/"type"[^}]*/, patch)).study.soil.moisture).toEqual([
      {
        type: 'randomGaussian',
        count: 7,
        randomSigma: true,
        randomAmplitude: false,
        maxSigma: 2,
        maxAmplitude: 99,
        maxRadius: 4,
      },
    ]);
  });
});

test.each(['', ' ', '1,234.5', '1,2,3', '0x10', 'Infinity', 'NaN', '1e999', '5%', '1 5', '1e', '--1'])(
  '"%s" is not a number',
  (text) => {
    expect(parseNumber(text)).toBeUndefined();
  },
);

describe('errors', () => {
  test('come all at once, each at its line and column', () => {
    const text = TEXT.replace('"depth": "10"', '"depth": "ten"')
      .replace('"temperature": "18",', '')
      .replace('"0.01",\n          "corr', '"1.5",\n          "corr');
    const expected = [
      'error at line 3, column 5, world.soil.temperature: Temperature is missing: "temperature" must be given, as a number from -20 to 60.',
      'error at line 5, column 9, world.soil.dimensions.depth: Depth is "ten", but must be a whole number from 1 to 2048.',
      'error at line 55, column 11, world.life.animals[0].restrict (ara1): Genetic variability restriction is 1.5, but must be a number from 0 to 1.',
    ];
    for (const lineEnd of ['\n', '\r\n', '\r']) expect(described(text.replaceAll('\n', lineEnd))).toEqual(expected);
  });

  test('a key repeated under another spelling is refused, and no document is offered that would lose it', () => {
    const result = read(TEXT.replace('"maxK": "0.1",', '"maxK": "0.1", "MAXK": "5",'));
    expect(result.problems.map(describeProblem)).toEqual([
      'error at line 31, column 22, world.soil.maxK: The key "maxK" is repeated. Keep only one.',
    ]);
    expect(result.document).toBeUndefined();
    expect(result.study).toBeUndefined();
  });

  test.each([
    ['', 'line 1, column 1: The file is empty.'],
    ['[]', 'line 1, column 1: Expected the { that opens the file, but found "[".'],
    ['{"a": 1\n "b": 2}', 'line 2, column 2: Expected a comma or }, but found a quote.'],
    [
      '{"a": 0,25}',
      'line 1, column 9: Expected a key in double quotes, but found "25". A number with a decimal comma needs quotes around it, as in "0,25".',
    ],
    ['{"a": sphere}', 'line 1, column 7: Expected a value, but found "sphere". Text needs double quotes around it.'],
    ['{"a": "1\n}', 'line 1, column 7: This quote is not closed on its line.'],
    ['{"a": [1, 2', 'line 1, column 7: The file ends before this [ is closed with ].'],
    ['{} }', 'line 1, column 4: Expected nothing after the } that closes the file, but found "}".'],
    ['{ /* ', 'line 1, column 3: This comment is never closed with */.'],
  ])('broken punctuation: %j', (text, message) => {
    expect(described(text)).toEqual([`error at ${message}`]);
  });

  test('a file with wrong or missing values still opens in the forms', () => {
    const { document, study } = read(TEXT.replace('"18"', '"warm"').replace(/"genetics": {[^}]*},/, ''));
    expect(study).toBeUndefined();
    expect(document.world.soil.temperature).toBe('warm');
    expect(document.world.life.animals[0].genetics).toEqual({});
  });

  test('a file of the wrong shape does not', () => {
    const { document, problems } = read(JSON.stringify(edited([aca1('edibleAnimalSpecies'), 'col1'])));
    expect(document).toBeUndefined();
    expect(problems[0].message).toBe('Prey is "col1", but must be a list in [ ].');
  });

  test.each([
    ['{"simulation": {"runDays": 10, "recordEach": 1}}', /later releases of Weaver/],
    ['{"simulation": {"runDays": 10, "timeStepsPerDay": 1, "nodesMatrixFilename": "n"}}', /later releases of Weaver/],
    ['{"world": {"mapConfig": {}, "life": {}}}', /later releases of Weaver/],
    ['{"landscape": {"dimensions": {}}}', /later releases of Weaver/],
    ['{"animal": {"name": "Orius"}}', /later releases of Weaver/],
    [TEXT.replace('{', '{"formatVersion": 4,'), /format 4, from a newer Weaver Desktop/],
    ['PK\x03\x04', /Word or Excel document/],
    ['{\\rtf1\\ansi', /rich text/],
  ])('another format is named (%#)', (text, message) => {
    const { document, problems } = read(text);
    expect(messages(problems)).toEqual([expect.stringMatching(message)]);
    expect(document).toBeUndefined();
  });
});

describe('limits of the file', () => {
  const nested = (depth) => TEXT.replace('{', `{"note": ${'['.repeat(depth - 1)}${']'.repeat(depth - 1)},`);

  test('size', () => {
    expect(read(TEXT.padEnd(LIMITS.fileBytes)).study).toEqual(STUDY);
    expect(described(TEXT.padEnd(LIMITS.fileBytes + 1))).toEqual([
      'error: The file is 20.1 MB, and the limit is 20 MB.',
    ]);
  });

  test('nesting', () => {
    expect(read(nested(32)).study).toEqual(STUDY);
    for (const depth of [33, 1e6]) {
      expect(described(nested(depth))).toEqual([
        'error at line 1, column 41: Brackets are nested more than 32 deep, which is the limit.',
      ]);
    }
  });

  test('values', () => {
    expect(described(`{"a": [${'0,'.repeat(5e6)}]}`)).toEqual([expect.stringMatching(/more than 500000 values/)]);
  });

  test('a flood of warnings hides no error', () => {
    const keys = Array.from({ length: 5000 }, (_, index) => `"note${index}": 1,`).join('');
    const { problems, study } = read(TEXT.replace('{', `{${keys}`).replace('"runDays": "200"', '"runDays": "-1"'));
    expect(study).toBeUndefined();
    expect(problems[0].path).toEqual(['simulation', 'runDays']);
    expect(problems).toHaveLength(LIMITS.problems + 1);
  });
});

describe('saving', () => {
  test.each(['forest_floor', 'one_island', 'four_islands'])('%s comes back unchanged', (name) => {
    const text = exampleText(name);
    expect(writeRunParams(read(text).document).trim()).toBe(text.trim());
  });

  test('keeps unknown keys, whatever they are called', () => {
    const saved = writeRunParams(
      read(TEXT.replace('{', '{"__proto__": {"a": [1, null]}, "note": "see “this”, and",')).document,
    );
    expect(Object.entries(JSON.parse(saved)).slice(0, 2)).toEqual([
      ['__proto__', { a: ['1', null] }],
      ['note', 'see “this”, and'],
    ]);
  });

  test('writes what was typed in a form with a decimal point, and leaves out an emptied optional key', () => {
    const saved = JSON.parse(writeRunParams(edited([aca1('restrict'), ' 0,250'], [['simulation', 'seed'], ''])));
    expect(saved.world.life.animals[1].restrict).toBe('0.250');
    expect(saved.simulation).toEqual(DOCUMENT.simulation);
  });

  test('does not turn an ambiguous whole number into a valid one', () => {
    expect(writeRunParams(edited([aca1('ecosystemSize'), '20,000']))).toContain('"20,000"');
  });
});
