export type ScreenId =
  'world' | 'food' | 'species' | 'diet' | 'timeline' | 'settings' | 'results' | 'experiments' | 'counts' | 'help';

const STORAGE_KEY = 'weaver.screen';

/** Which screen is in view. It is remembered across a reload of the page. */
class Navigation {
  screen: ScreenId = $state((globalThis.sessionStorage?.getItem(STORAGE_KEY) as ScreenId | null) ?? 'world');

  go(screen: ScreenId): void {
    this.screen = screen;
    globalThis.sessionStorage?.setItem(STORAGE_KEY, screen);
  }
}

export const navigation = new Navigation();
