/** The views of one run, with the number of figures in each. */
export const VIEWS = { Monitor: 3, 'Food web': 2, Metrics: 1, Evolution: 4, Space: 3 };

/** In the page: from the click on a tab until its figures have been painted. */
export async function timeTab([tab, figures]) {
  const frame = () => new Promise(requestAnimationFrame);
  const start = performance.now();
  [...document.querySelectorAll('[role=tab]')].find(({ textContent }) => textContent.trim() === tab).click();
  await frame();
  while (document.querySelectorAll('figure').length < figures || document.querySelector('[aria-busy=true]')) {
    if (performance.now() - start > 20_000) throw new Error(`${tab} did not open.`);
    await frame();
  }
  await frame();
  await frame();
  return performance.now() - start;
}
