// Imports point one way and never form a circle, types included. docs/contributing/architecture.md has the picture.

const under = (room, folders) => `^src/${room}(${folders.join('|')})/`;

/** Each folder may import only from those after it. Folders in one list are level, and may import each other. */
const layered = (room, ...layers) =>
  layers.slice(1).map((layer, index) => ({
    name: `${room}${[layer].flat()}-imports-upwards`,
    from: { path: under(room, [layer].flat()) },
    to: { path: under(room, layers.slice(0, index + 1).flat()) },
  }));

const ROOMS = ['renderer', 'main', 'cli', 'workbench', 'write-up', 'analysis', 'engine', 'params', 'tables'];

const rules = [
  // A new room must get its place in the layers below before it can be used.
  { name: 'every-room-has-a-layer', from: {}, to: { path: '^src/', pathNot: under('', ROOMS) } },
  { name: 'no-circle', from: {}, to: { circular: true } },
  { name: 'no-missing-file', from: {}, to: { path: '^\\.', couldNotResolve: true } },
  ...layered('', 'renderer', ['main', 'cli'], 'workbench', 'write-up', 'analysis', 'engine', 'params', 'tables'),
  ...layered('engine/', 'threads', 'phases', 'observe', 'state', 'model', 'math'),
  ...layered(
    'workbench/',
    'api',
    'app',
    'sharing',
    'fits',
    'experiments',
    ['results', 'run-process'],
    'run-folder',
    'projects',
    'files',
  ),
  ...layered('workbench/experiments/', 'cluster', 'running', 'design'),
  ...layered('analysis/', 'experiments', 'counts', 'fitting', 'losses', ['webs', 'life'], 'parameters', 'statistics'),
  ...layered(
    'renderer/',
    ['frame', 'welcome', 'design', 'results', 'experiments', 'counts', 'help'],
    ['state', 'figures', 'shared'],
  ),
  {
    name: 'shells-are-apart',
    from: { path: '^src/(main|cli)/' },
    to: { path: '^src/(main|cli)/', pathNot: '^src/$1/' },
  },
  {
    name: 'engine-has-one-door',
    from: { path: under('', ['workbench', 'main', 'cli']) },
    to: { path: '^src/engine/', pathNot: '^src/engine/index\\.ts$' },
  },
  {
    name: 'pages-use-only-the-rules',
    from: { path: under('', ['renderer', 'write-up', 'analysis']) },
    to: { path: '^src/engine/', pathNot: '^src/engine/(model|math)/' },
  },
  {
    name: 'pages-see-the-workbench-through-its-api',
    from: { path: '^src/renderer/' },
    to: { path: under('', ['workbench', 'main', 'cli']), pathNot: '^src/workbench/api/(types|wire)\\.ts$' },
  },
  {
    name: 'pages-import-only-types-of-the-api',
    from: { path: '^src/renderer/.*\\.ts$' },
    to: { path: '^src/workbench/api/types\\.ts$', dependencyTypesNot: ['type-only'] },
  },
  {
    name: 'no-node-in-what-a-page-loads',
    from: {
      path: under('', ['tables', 'params', 'analysis', 'engine', 'write-up', 'renderer']),
      pathNot: '^src/engine/threads/',
    },
    to: { dependencyTypes: ['core'] },
  },
  {
    // So that a run's process never loads the library for workbooks.
    name: 'only-the-page-and-the-command-open-workbooks',
    from: { pathNot: '^src/(renderer/|cli/|tables/table-file\\.ts$|tables/workbook/)' },
    to: { path: '^src/tables/(table-file\\.ts$|workbook/)|read-excel-file' },
  },
  {
    name: 'threads-know-no-files',
    from: { path: '^src/engine/threads/' },
    to: { dependencyTypes: ['core'], pathNot: 'worker_threads$' },
  },
  {
    name: 'only-the-workbench-knows-sqlite',
    from: { pathNot: '^src/workbench/' },
    to: { path: 'better-sqlite3' },
  },
  { name: 'only-the-renderer-knows-svelte', from: { pathNot: '^src/renderer/' }, to: { path: 'node_modules/svelte/' } },
  { name: 'only-main-knows-electron', from: { pathNot: '^src/main/' }, to: { path: '(^|node_modules/)electron(/|$)' } },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'types', 'default'] },
  },
};
