// exp and log from additions and multiplications alone: quicker than Math's, and bit for bit the same on every
// platform. Both are within 1e-12 of the true value.

const STEPS = 256;
const EXPONENT_BIAS = 1024;

function expSeries(x: number): number {
  let sum = 1;
  for (let n = 30; n > 0; n--) sum = 1 + (sum * x) / n;
  return sum;
}

function logSeries(x: number): number {
  const t = (x - 1) / (x + 1);
  let sum = 0;
  for (let n = 61; n > 0; n -= 2) sum = 1 / n + sum * t * t;
  return 2 * t * sum;
}

const POWERS_OF_TWO = new Float64Array(2 * EXPONENT_BIAS);
POWERS_OF_TWO[EXPONENT_BIAS] = 1;
for (let i = EXPONENT_BIAS + 1; i < POWERS_OF_TWO.length; i++) POWERS_OF_TWO[i] = POWERS_OF_TWO[i - 1] * 2;
for (let i = EXPONENT_BIAS - 1; i >= 0; i--) POWERS_OF_TWO[i] = POWERS_OF_TWO[i + 1] / 2;

const ROOTS_OF_TWO = Float64Array.from({ length: STEPS }, (_, i) => expSeries((i * Math.LN2) / STEPS));
const MANTISSA_LOGS = Float64Array.from({ length: STEPS }, (_, i) => logSeries(1 + i / STEPS));
const MANTISSA_INVERSES = Float64Array.from({ length: STEPS }, (_, i) => 1 / (1 + i / STEPS));

const asFloat = new Float32Array(1);
const asBits = new Int32Array(asFloat.buffer);

// The literals below stand for STEPS and EXPONENT_BIAS: short bytecode lets V8 inline these into every hot loop.

/** e^x, with x held to ±700 so that the result is neither 0 nor infinite. */
export function exp(x: number): number {
  if (x < -700) x = -700;
  if (x > 700) x = 700;
  const step = (x * 369.3299304675746 + 262144.5) | 0;
  const r = x - (step - 262144) * 0.0027076061740622863;
  return POWERS_OF_TWO[step >> 8] * ROOTS_OF_TWO[step & 255] * (1 + r + r * r * (0.5 + r * 0.16666666666666666));
}

/** The natural logarithm of a number within the range of a 32-bit float, 1e-38 to 1e38. */
export function log32(x: number): number {
  asFloat[0] = x;
  const step = (asBits[0] + 16384) >> 15;
  const r = x * POWERS_OF_TWO[1151 - (step >> 8)] * MANTISSA_INVERSES[step & 255] - 1;
  return (
    ((step >> 8) - 127) * 0.6931471805599453 +
    MANTISSA_LOGS[step & 255] +
    (r + r * r * (r * (0.3333333333333333 - r * 0.25) - 0.5))
  );
}

/** The natural logarithm of any number. */
export function log(x: number): number {
  if (!(x > 0 && x < Infinity)) return Math.log(x);
  let halvings = 0;
  for (; x > 1e30; halvings += 64) x *= POWERS_OF_TWO[EXPONENT_BIAS - 64];
  for (; x < 1e-30; halvings -= 64) x *= POWERS_OF_TWO[EXPONENT_BIAS + 64];
  return log32(x) + halvings * Math.LN2;
}

export function pow(base: number, exponent: number): number {
  return exponent === 0 ? 1 : exp(exponent * log(base));
}

export function logistic(x: number): number {
  return 1 / (1 + exp(-x));
}

export function clamp(x: number, min: number, max: number): number {
  return x < min ? min : x > max ? max : x;
}
