const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** Paths on a grid of 24. */
export const ICONS = {
  world: 'M12 4l9 4.5-9 4.5-9-4.5zM3 12.5l9 4.5 9-4.5M3 16.5l9 4.5 9-4.5',
  food: 'M3 12a9 8 0 0 1 18 0zM10 12l-1 8h6l-1-8',
  species:
    'M12 8c3 0 4 3 4 6s-1.5 6-4 6-4-3-4-6 1-6 4-6zM10 8.5L8 4M14 8.5L16 4M8 11L4 9M8 14H3M8.5 17L4 20M16 11l4-2M16 14h5M15.5 17l4.5 3',
  diet: `${circle(12, 5, 2.5)}${circle(5, 18, 2.5)}${circle(19, 18, 2.5)}M6.2 15.8l4.6-8.6M17.8 15.8l-4.6-8.6M7.5 18h9`,
  timeline: 'M3 10c3-8 6-8 9-1s6 5 9-3M3 18h18M8 15.5v5M16 15.5v5',
  settings: `M4 7h8M17 7h3M4 17h3M12 17h8${circle(14.5, 7, 2.5)}${circle(9.5, 17, 2.5)}`,
  results: 'M4 4v16h16M7 15l4-6 3 4 6-7',
  experiments: 'M9 3h6M10 3v6l-5.5 10a1.4 1.4 0 0 0 1.3 2h12.4a1.4 1.4 0 0 0 1.3-2L14 9V3M7 15h10',
  counts: 'M6 5v14M10 5v14M14 5v14M18 5v14M3 16l18-8',
  help: `${circle(12, 12, 9)}M9.5 9.5a2.5 2.5 0 1 1 3.7 2.2c-.8.5-1.2 1-1.2 1.8M12 16.8v.2`,
  play: 'M7 5l12 7-12 7z',
  pause: 'M8 5v14M16 5v14',
  folder: 'M3 6h6l2 2.5h10V19H3z',
  plus: 'M12 5v14M5 12h14',
  close: 'M6 6l12 12M18 6L6 18',
  lock: 'M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3',
  check: 'M5 12.5l4.5 4.5L19 7',
  up: 'M12 19V5M6 11l6-6 6 6',
  down: 'M7 10l5 5 5-5',
  import: 'M12 4v11M7.5 10.5L12 15l4.5-4.5M5 19h14',
};
export type IconName = keyof typeof ICONS;
