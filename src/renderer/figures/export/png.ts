import { MM_PER_INCH, type Page } from './page.ts';

/** Well under what a canvas can hold. */
const MOST_PIXELS = 120_000_000;
const LONGEST_SIDE = 16_000;
/** The signature and the IHDR chunk, which every PNG starts with. */
const HEADER_BYTES = 33;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** A canvas writes no pHYs chunk, and without one a word processor would print the picture three times too large. */
function withResolution(png: Uint8Array, dpi: number): Uint8Array {
  const chunk = new Uint8Array(21);
  const fields = new DataView(chunk.buffer);
  const dotsPerMetre = Math.round(dpi / 0.0254);
  fields.setUint32(0, 9);
  chunk.set(new TextEncoder().encode('pHYs'), 4);
  fields.setUint32(8, dotsPerMetre);
  fields.setUint32(12, dotsPerMetre);
  fields.setUint8(16, 1);
  fields.setUint32(17, crc32(chunk.subarray(4, 17)));

  const marked = new Uint8Array(png.length + chunk.length);
  marked.set(png.subarray(0, HEADER_BYTES));
  marked.set(chunk, HEADER_BYTES);
  marked.set(png.subarray(HEADER_BYTES), HEADER_BYTES + chunk.length);
  return marked;
}

export const pixelsOf = ({ widthMm, heightMm }: Page, dpi: number): number[] =>
  [widthMm, heightMm].map((mm) => Math.round((mm * dpi) / MM_PER_INCH));

export async function pngOf(page: Page, dpi: number): Promise<Uint8Array> {
  const [width, height] = pixelsOf(page, dpi);
  if (width * height > MOST_PIXELS || Math.max(width, height) > LONGEST_SIDE)
    throw new Error(`A PNG of ${width} × ${height} pixels is too large. Lower the resolution, or save a PDF.`);
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([page.svg], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(width, height);
    canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
    return withResolution(new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer()), dpi);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
