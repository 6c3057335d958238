// What the guide's three tasks have in common.
export const RUNS = { timeout: 600_000 };

export const go = (page, screen) => page.getByRole('link', { name: screen, exact: true }).click();

export async function runFinishes(page, day) {
  await page.getByText(`finished on day ${day}.`).first().waitFor(RUNS);
  for (const toast of await page.getByRole('button', { name: 'Dismiss' }).all()) await toast.click().catch(() => {});
}

/** Of an experiment or a fit. */
export const queueFinishes = (page) =>
  page.getByRole('region', { name: 'Progress' }).getByText('Finished', { exact: true }).waitFor(RUNS);

export const noPicture = async () => {};
