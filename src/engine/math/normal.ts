// Standard normal draws by the ziggurat method of Marsaglia and Tsang (2000). The area under the curve is covered by
// layers of equal area. A point in a random layer nearly always lies under the curve, and then it costs one product.
import { exp, log } from './arithmetic.ts';
import type { Random } from './random.ts';

const LAYERS = 128;
const TAIL_START = 3.442619855899;
const LAYER_AREA = 9.91256303526217e-3;

const density = (x: number): number => exp(-0.5 * x * x);

/** The half-width of each layer, from the bottom. The lowest layer is widened by the area of the tail. */
const WIDTHS = new Float64Array(LAYERS + 1);
WIDTHS.set([LAYER_AREA / density(TAIL_START), TAIL_START]);
for (let layer = 1; layer < LAYERS - 1; layer++)
  WIDTHS[layer + 1] = Math.sqrt(-2 * log(density(WIDTHS[layer]) + LAYER_AREA / WIDTHS[layer]));
const HEIGHTS = WIDTHS.map(density);

function drawFromTail(random: Random): number {
  for (;;) {
    const beyond = -log(1 - random.uniform()) / TAIL_START;
    if (-2 * log(1 - random.uniform()) > beyond * beyond) return TAIL_START + beyond;
  }
}

const isUnderCurve = (random: Random, layer: number, x: number): boolean =>
  HEIGHTS[layer] + random.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < density(x);

/** Fills the first `count` entries from the open stream. A smaller count gives the first of the same draws. */
export function drawNormals(random: Random, draws: Float64Array, count: number): void {
  for (let i = 0; i < count;) {
    const bits = random.bits();
    const layer = bits & (LAYERS - 1);
    const x = (draws[i] = ((bits >> 7) + 0.5) * 2 ** -24 * WIDTHS[layer]);
    if (Math.abs(x) < WIDTHS[layer + 1]) i++;
    else if (layer === 0) draws[i++] = Math.sign(x) * drawFromTail(random);
    else if (isUnderCurve(random, layer, x)) i++;
  }
}
