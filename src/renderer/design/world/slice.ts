// One plane through the world, as pixels.
import { cover, paint, type Blob } from '../../../engine/model/patches.ts';
import type { Box } from '../../../params/index.ts';

/** A plane runs along x and one other axis, `down`, at one cell of the third. */
export interface Plane {
  down: 'y' | 'z';
  at: number;
  columns: number;
  rows: number;
}

export interface MapLayer {
  blobs: Blob[];
  rgb: readonly [number, number, number];
  /** The opacity, from 0 to 1, of a cell with this value. */
  opacity(value: number): number;
  /** It shows only over an earlier layer: no fungus starts in dry soil. */
  needsGround?: boolean;
  /** Where blobs overlap. Otherwise the largest wins. */
  addsUp?: boolean;
  /** With a `top`, the key is a ramp from 0 to that value. */
  key: { label: string; top?: number; topLabel?: string };
}

export const colorOf = ({ rgb, opacity }: MapLayer, value: number): string =>
  `rgb(${rgb.join(' ')} / ${opacity(value)})`;

export const across = (plane: Plane): 'y' | 'z' => (plane.down === 'y' ? 'z' : 'y');

/** Larger worlds are sampled, since a screen has no more pixels to show them with. */
const MAX_PIXELS = 512;

/** A blob in the plane's own axes and pixels. */
function seenIn(plane: Plane, stride: number, blob: Blob): Blob {
  const place = {
    amplitude: blob.amplitude,
    x: blob.x / stride,
    y: blob[plane.down] / stride,
    z: (blob[across(plane)] - plane.at) / stride,
  };
  if ('radius' in blob) return { ...place, radius: blob.radius / stride, sigma: blob.sigma / stride };
  const [length, depth] = plane.down === 'y' ? [blob.length, blob.depth] : [blob.depth, blob.length];
  return { ...place, width: blob.width / stride, length: length / stride, depth: depth / stride };
}

function sumOf(blobs: Blob[], region: Box): Float32Array {
  const field = new Float32Array(region.width * region.length);
  for (const blob of blobs) cover(blob, region, (cell, value) => (field[cell] += value));
  return field;
}

/** Each layer is drawn over the one before it. */
export function drawSlice(canvas: HTMLCanvasElement, plane: Plane, layers: readonly MapLayer[]): void {
  const stride = Math.ceil(Math.max(plane.columns, plane.rows) / MAX_PIXELS);
  const width = (canvas.width = Math.ceil(plane.columns / stride));
  const length = (canvas.height = Math.ceil(plane.rows / stride));
  const image = new ImageData(width, length);
  for (const { blobs, rgb, opacity, needsGround, addsUp } of layers) {
    const inPlane = blobs.map((blob) => seenIn(plane, stride, blob));
    (addsUp ? sumOf : paint)(inPlane, { x: 0, y: 0, z: 0, width, length, depth: 1 }).forEach((value, cell) => {
      if (value <= 0 || (needsGround && image.data[4 * cell + 3] === 0)) return;
      for (let channel = 0; channel < 3; channel++) image.data[4 * cell + channel] = rgb[channel];
      image.data[4 * cell + 3] = 255 * opacity(value);
    });
  }
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}
