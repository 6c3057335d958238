import { navigation } from '../state/navigation.svelte.ts';
import { CONTENTS_PAGE } from './manual.ts';

/** The reader's place in the manual, kept while they try things on other screens. */
class Reading {
  file = $state(CONTENTS_PAGE);
  scrolled = 0;
}

export const reading = new Reading();

export function showTutorial(): void {
  if (reading.file !== 'tutorial.md') reading.scrolled = 0;
  reading.file = 'tutorial.md';
  navigation.go('help');
}
