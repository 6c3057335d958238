import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/params/index.ts';
import { formatBytes, formatCompact, formatDuration, formatNumber } from '../../src/analysis/format.ts';
import { ROLE_PALETTES, speciesColors } from '../../src/renderer/shared/species-colors.ts';

const times = (matrix, vector) => matrix.map((row) => row.reduce((sum, value, i) => sum + value * vector[i], 0));
const linear = (hex) =>
  [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
const luminance = (hex) => times([[0.2126, 0.7152, 0.0722]], linear(hex))[0];

// Ottosson's OKLab, and Machado, Oliveira and Fernandes's (2009) matrices for dichromats.
// prettier-ignore
const TO_CONES = [[0.41222, 0.53633, 0.05145], [0.2119, 0.6807, 0.1074], [0.0883, 0.28172, 0.62998]];
// prettier-ignore
const TO_OKLAB = [[0.21045, 0.79362, -0.00407], [1.978, -2.42859, 0.45059], [0.0259, 0.78277, -0.80868]];
// prettier-ignore
const VISION = {
  normal: [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
  protanopia: [[0.15229, 1.05258, -0.20487], [0.1145, 0.78628, 0.09922], [-0.00388, -0.04812, 1.052]],
  deuteranopia: [[0.36732, 0.86065, -0.22797], [0.28009, 0.6725, 0.04741], [-0.01182, 0.04294, 0.96888]],
};

describe('species colours', () => {
  const all = Object.values(ROLE_PALETTES).flat();

  test.each(Object.keys(VISION))('are all at least 0.04 apart in OKLab under %s', (vision) => {
    const seen = all.map((hex) => {
      const rgb = times(VISION[vision], linear(hex)).map((value) => Math.max(0, value));
      return times(TO_OKLAB, times(TO_CONES, rgb).map(Math.cbrt));
    });
    const gaps = seen.flatMap((a, i) => seen.slice(0, i).map((b) => Math.hypot(...a.map((x, k) => x - b[k]))));
    expect(Math.min(...gaps)).toBeGreaterThan(0.04);
  });

  test('have a contrast of at least 2 with both the light and the dark surface', () => {
    for (const hex of all) {
      expect(1.05 / (luminance(hex) + 0.05), hex).toBeGreaterThan(2);
      expect((luminance(hex) + 0.05) / (luminance('#1d2124') + 0.05), hex).toBeGreaterThan(2);
    }
  });

  test('never repeat, up to the most species and fungi that a study can have', () => {
    const roles = Object.entries({ hunter: LIMITS.species, grazer: LIMITS.species, fungus: LIMITS.fungi }).flatMap(
      ([role, count]) => Array(count).fill(role),
    );
    const colors = speciesColors(roles);
    expect(new Set(colors).size).toBe(roles.length);
    expect(colors.filter((color) => !/^#[\da-f]{6}$/.test(color))).toEqual([]);
  });

  test('do not change when a species of another role is added', () => {
    expect(speciesColors(['hunter', 'grazer', 'fungus']).slice(1)).toEqual(speciesColors(['grazer', 'fungus']));
  });
});

test.each([
  [formatNumber, 0.012345, '0.0123'],
  [formatNumber, 1234.6, '1,235'],
  [formatNumber, 1.2e-7, '1.2e-7'],
  [formatNumber, 0, '0'],
  [formatNumber, NaN, '–'],
  [formatCompact, 4.5e9, '4.5B'],
  [formatBytes, 999, '999 B'],
  [formatBytes, 999_900, '1 MB'],
  [formatDuration, 59.7, '1 min 0 s'],
  [formatDuration, 7195, '2 h 0 min'],
])('%o shows %d as %s', (format, value, text) => expect(format(value)).toBe(text));
