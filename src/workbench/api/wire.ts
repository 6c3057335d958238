// Messages as bytes, the same in both shells: JSON, followed by the contents of any typed arrays.
// Plain JSON would lose NaN and typed arrays; the usual serialisers refuse or drop a key called __proto__.
const TYPED_ARRAYS = {
  Uint8Array,
  Int8Array,
  Uint8ClampedArray,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int32Array,
  Float32Array,
  Float64Array,
};
type ArrayName = keyof typeof TYPED_ARRAYS;

/** Starts a string that stands for something JSON cannot hold. */
const MARK = '\0';
const HEADER_BYTES = 4;

export function encode(message: unknown): Uint8Array<ArrayBuffer> {
  const blobs: Uint8Array[] = [];
  let blobBytes = 0;
  function replace(this: Record<string, unknown>, key: string, value: unknown): unknown {
    if (typeof value === 'number') return Number.isFinite(value) ? value : `${MARK}number:${value}`;
    if (typeof value === 'string') return value.startsWith(MARK) ? `${MARK}text:${value}` : value;
    if (value === undefined) return Array.isArray(this) ? `${MARK}undefined:` : undefined;
    if (value instanceof Error) return `${MARK}error:${value.message}`;
    if (value instanceof Map || value instanceof Set) throw new Error('A Map or a Set cannot cross the API.');
    // A Buffer's toJSON has already run by now, so look at the original.
    const view = this[key];
    if (!ArrayBuffer.isView(view)) return value;
    blobs.push(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
    blobBytes += view.byteLength;
    return `${MARK}${(view as Uint8Array)[Symbol.toStringTag]}:${blobBytes - view.byteLength},${blobBytes}`;
  }
  const json = new TextEncoder().encode(JSON.stringify(message, replace));
  const bytes = new Uint8Array(HEADER_BYTES + json.length + blobBytes);
  new DataView(bytes.buffer).setUint32(0, json.length);
  let offset = HEADER_BYTES;
  for (const part of [json, ...blobs]) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

export function decode(bytes: Uint8Array): unknown {
  const jsonEnd = HEADER_BYTES + new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength).getUint32(0);
  return JSON.parse(new TextDecoder().decode(bytes.subarray(HEADER_BYTES, jsonEnd)), (_key, value) => {
    if (typeof value !== 'string' || !value.startsWith(MARK)) return value;
    const colon = value.indexOf(':');
    const [kind, rest] = [value.slice(1, colon), value.slice(colon + 1)];
    if (kind === 'number') return Number(rest);
    if (kind === 'text') return rest;
    if (kind === 'undefined') return undefined;
    if (kind === 'error') return new Error(rest);
    if (!Object.hasOwn(TYPED_ARRAYS, kind)) throw new Error(`A message holds an unknown kind of value: ${kind}.`);
    const [start, end] = rest.split(',').map(Number);
    const copy = new Uint8Array(bytes.subarray(jsonEnd + start, jsonEnd + end));
    return new TYPED_ARRAYS[kind as ArrayName](copy.buffer);
  });
}
