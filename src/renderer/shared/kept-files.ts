import { tell } from './messages.svelte.ts';

const MOST_LISTED = 8;

/** After a run or an experiment was deleted, names the user's own files that remain in its folder. */
export async function tellOfKeptFiles(folder: string, names: string[]): Promise<void> {
  if (names.length === 0) return;
  const more = names.length > MOST_LISTED ? [`…and ${names.length - MOST_LISTED} more.`] : [];
  const list = [...names.slice(0, MOST_LISTED), ...more].join('\n');
  await tell(
    'Your own files were kept',
    `Weaver deletes only the files that it wrote. These are still in ${folder}:\n\n${list}`,
  );
}
