// One plane through the world, as pixels.
import { paint, type Blob } from '../../../engine/model/patches.ts';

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

/** Each layer is drawn over the one before it, and only where that one is: no fungus starts in dry soil. */
export function drawSlice(canvas: HTMLCanvasElement, plane: Plane, layers: readonly MapLayer[]): void {
  const stride = Math.ceil(Math.max(plane.columns, plane.rows) / MAX_PIXELS);
  const width = (canvas.width = Math.ceil(plane.columns / stride));
  const length = (canvas.height = Math.ceil(plane.rows / stride));
  const image = new ImageData(width, length);
  for (const [level, { blobs, rgb, opacity }] of layers.entries()) {
    const inPlane = blobs.map((blob) => seenIn(plane, stride, blob));
    paint(inPlane, { x: 0, y: 0, z: 0, width, length, depth: 1 }).forEach((value, cell) => {
      if (value <= 0 || (level > 0 && image.data[4 * cell + 3] === 0)) return;
      for (let channel = 0; channel < 3; channel++) image.data[4 * cell + channel] = rgb[channel];
      image.data[4 * cell + 3] = 255 * opacity(value);
    });
  }
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}
