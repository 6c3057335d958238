// Measures the text of an exported SVG. It shares no code with the app's own check, which it tests too.

/** Runs in a page. Returns a line for each text that is outside the page, on another text, or under 6 pt. */
export function faultsIn(source) {
  const svg = document.body.appendChild(new DOMParser().parseFromString(source, 'image/svg+xml').documentElement);
  svg.style.cssText = 'position: fixed; text-rendering: geometricPrecision';
  const page = svg.getBoundingClientRect();
  const labels = [...svg.querySelectorAll('text')]
    .filter((text) => text.textContent.trim())
    .map((text) => {
      const [{ x, y, width, height }, matrix] = [text.getBBox(), text.getScreenCTM()];
      // A line's box is taller than its letters.
      const box = { left: x + 0.5, right: x + width - 0.5, top: y + 0.2 * height, bottom: y + 0.85 * height };
      const steps = Math.ceil(width / 3);
      const points = Array.from({ length: steps + 1 }, (_, step) => box.left + (step * (width - 1)) / steps).flatMap(
        (x) => [box.top, box.bottom].map((y) => new DOMPoint(x, y).matrixTransform(matrix)),
      );
      // A CSS pixel is three quarters of a point.
      const size = 0.75 * parseFloat(getComputedStyle(text).fontSize) * Math.hypot(matrix.a, matrix.b);
      return {
        name: text.textContent.trim(),
        box,
        points,
        size,
        inverse: matrix.inverse(),
        bounds: text.getBoundingClientRect(),
      };
    });
  svg.remove();

  const holds = ({ left, right, top, bottom }, { x, y }) =>
    x >= left - 0.01 && x <= right + 0.01 && y >= top - 0.01 && y <= bottom + 0.01;
  const liesOn = (a, b) =>
    a.points.some((point) => holds(b.bounds, point) && holds(b.box, point.matrixTransform(b.inverse)));
  return labels.flatMap((label, index) => [
    ...(label.points.every((point) => holds(page, point)) ? [] : [`"${label.name}" is outside the page`]),
    ...(label.size < 5.98 ? [`"${label.name}" is ${label.size.toFixed(1)} pt`] : []),
    ...labels
      .slice(0, index)
      .filter((other) => liesOn(label, other) || liesOn(other, label))
      .map((other) => `"${label.name}" lies on "${other.name}"`),
  ]);
}
