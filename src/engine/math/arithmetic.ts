// exp and log from additions and multiplications alone, so that they are bit for bit the same on every platform.
// `exp` and `log` are as exact as Math's. The quick ones are for the inner loops: they are within 1e-8, finer than the
// 32-bit floats that hold their results, and their bytecode is short enough for V8 to inline them.
// Here and in model/, what the inner loops call is a const: V8 checks at every call that a declared function has
// not been replaced.

export const clamp = (x: number, min: number, max: number): number => (x < min ? min : x > max ? max : x);

function timesPowerOfTwo(x: number, power: number): number {
  for (let factor = power < 0 ? 0.5 : 2, bits = Math.abs(power); bits > 0; bits >>= 1, factor *= factor) {
    if (bits & 1) x *= factor;
  }
  return x;
}

/** With x held to ±700, so that the result is neither 0 nor infinite. */
export function exp(x: number): number {
  const held = clamp(x, -700, 700);
  const doublings = Math.round(held * Math.LOG2E);
  // ln 2 in two parts, the first of which multiplies exactly.
  const rest = held - doublings * 0.6931471803691238 - doublings * 1.9082149292705877e-10;
  let sum = 1;
  for (let n = 14; n > 0; n--) sum = 1 + (sum * rest) / n;
  return timesPowerOfTwo(sum, doublings);
}

export function log(x: number): number {
  if (!(x > 0 && x < Infinity)) return Math.log(x);
  let doublings = 0;
  for (; x > Math.SQRT2; doublings++) x /= 2;
  for (; x < Math.SQRT1_2; doublings--) x *= 2;
  const t = (x - 1) / (x + 1);
  let sum = 0;
  for (let n = 23; n > 0; n -= 2) sum = 1 / n + sum * t * t;
  return doublings * Math.LN2 + 2 * t * sum;
}

export function pow(base: number, exponent: number): number {
  return exponent === 0 ? 1 : exp(exponent * log(base));
}

/** e^(i/256) for i/256 from −32 to 32. */
const EXPONENTIALS = new Float64Array(64 * 256);
for (let i = 0; i < 256; i++) EXPONENTIALS[32 * 256 + i] = exp(i / 256);
for (let whole = -32; whole < 32; whole++) {
  const factor = exp(whole);
  for (let i = 0; i < 256; i++) EXPONENTIALS[(whole + 32) * 256 + i] = factor * EXPONENTIALS[32 * 256 + i];
}

export const quickExp = (x: number): number => {
  if (!(x * x < 1000)) return exp(x);
  const step = (x * 256 + 8192.5) | 0;
  const rest = x - (step - 8192) * 0.00390625;
  return EXPONENTIALS[step] * (1 + rest + rest * rest * 0.5);
};

/** By the top 15 bits of a 32-bit float, which are its exponent and 7 bits of its mantissa, from 2^−40 to 2^24. */
const FIRST_STEP = (127 - 40) * 128;
const LOGARITHMS = new Float64Array(64 * 128);
const INVERSES = new Float64Array(64 * 128);
const MANTISSA_LOGS = Array.from({ length: 128 }, (_, i) => log(1 + i / 128));
for (let power = -40; power < 24; power++) {
  const inverse = timesPowerOfTwo(1, -power);
  for (let i = 0; i < 128; i++) {
    LOGARITHMS[(power + 40) * 128 + i] = power * Math.LN2 + MANTISSA_LOGS[i];
    INVERSES[(power + 40) * 128 + i] = inverse / (1 + i / 128);
  }
}

const asFloat = new Float32Array(1);
const asBits = new Int32Array(asFloat.buffer);

export const quickLog = (x: number): number => {
  asFloat[0] = x;
  const step = ((asBits[0] + 32768) >> 16) - FIRST_STEP;
  if (step >>> 13) return log(x);
  const rest = x * INVERSES[step] - 1;
  return LOGARITHMS[step] + rest + rest * rest * (rest * 0.3333333333333333 - 0.5);
};

export const logistic = (x: number): number => 1 / (1 + quickExp(-x));

/** Whether logistic(x) > bar, without a division. */
export const logisticExceeds = (x: number, bar: number): boolean => bar * (1 + quickExp(-x)) < 1;
