/** The views of one run, with the number of figures in each. */
export const VIEWS = { Monitor: 3, 'Food web': 2, Metrics: 1, Evolution: 1, Space: 3 };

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

/** In the page: from a choice in a list, or a click on a species, until what a selector finds has been painted. */
export async function timeChoice([label, option, selector]) {
  const frame = () => new Promise(requestAnimationFrame);
  const start = performance.now();
  if (label) {
    const list = [...document.querySelectorAll('label')].find(({ textContent }) => textContent === label).control;
    list.selectedIndex = [...list.options].findIndex(({ text }) => text === option);
    list.dispatchEvent(new Event('change', { bubbles: true }));
  } else document.querySelector(`[data-node="${option}"]`).dispatchEvent(new MouseEvent('click', { bubbles: true }));
  do {
    if (performance.now() - start > 20_000) throw new Error(`${option} did not open.`);
    await frame();
  } while (!document.querySelector(selector) || document.querySelector('[aria-busy=true]'));
  await frame();
  await frame();
  return performance.now() - start;
}
