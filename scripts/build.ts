// Builds dist/. `npm run build -- node` or `-- renderer` builds that part alone.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build, type Plugin } from 'vite';
import { precompileSchema } from './precompile-schema.ts';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');

/** Each is bundled by itself, so that the engine is never split across chunks that entries share. */
const NODE_ENTRIES: Record<string, string> = {
  'cli.js': 'src/cli/index.ts',
  'cli-runs.js': 'src/cli/run.ts',
  'main.js': 'src/main/index.ts',
  'preload.cjs': 'src/main/preload.ts',
  'run-process.js': 'src/workbench/process-entry.ts',
  'crew-worker.js': 'src/engine/threads/crew-worker.ts',
};

/** The command's bundle is split into chunks, and V8 checks every call from one chunk to another. */
const keepRunsApart: Plugin = {
  name: 'keep-runs-apart',
  enforce: 'pre',
  resolveId: (id, importer) =>
    id === './run.ts' && basename(dirname(importer ?? '')) === 'cli' ? { id: './cli-runs.js', external: true } : null,
};

function hashOfEngine(): string {
  const folder = join(root, 'src/engine');
  const hash = createHash('sha256');
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (name.endsWith('.ts')) hash.update(readFileSync(join(folder, name)));
  }
  return hash.digest('hex').slice(0, 16);
}

const define = { ENGINE_BUILD_ID: JSON.stringify(hashOfEngine()) };

async function buildNodeEntry(output: string, source: string): Promise<void> {
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    define,
    plugins: [precompileSchema(), keepRunsApart],
    ssr: { noExternal: true, external: ['better-sqlite3', 'electron'] },
    build: {
      ssr: source,
      target: 'node22',
      outDir: dist,
      emptyOutDir: false,
      minify: false,
      license: { fileName: `licenses/${output}.md` },
      rolldownOptions: {
        // ws works without these two native helpers, and asks for them inside a try.
        external: ['bufferutil', 'utf-8-validate'],
        checks: { bundlerTimings: false },
        output: {
          format: output.endsWith('.cjs') ? 'cjs' : 'es',
          entryFileNames: output,
          chunkFileNames: `${output.replace(/\.c?js$/, '')}-[name].js`,
          // V8 folds a top-level const into the engine's loops, and cannot fold a var.
          topLevelVar: false,
        },
      },
    },
  });
}

async function buildNode(): Promise<void> {
  mkdirSync(dist, { recursive: true });
  for (const name of readdirSync(dist)) if (name !== 'renderer') rmSync(join(dist, name), { recursive: true });
  // The bundles stay modules where they are copied without the app's package.json, as beside Electron's archive.
  writeFileSync(join(dist, 'package.json'), '{ "type": "module" }\n');
  await Promise.all(Object.entries(NODE_ENTRIES).map(([output, source]) => buildNodeEntry(output, source)));
}

async function buildRenderer(): Promise<void> {
  await build({
    root: join(root, 'src/renderer'),
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [precompileSchema(), svelte({ configFile: false })],
    build: {
      // The first releases with light-dark(), which exported figures rely on finding in the CSS as written.
      target: ['chrome123', 'firefox128', 'safari17.5'],
      outDir: join(dist, 'renderer'),
      emptyOutDir: true,
      license: { fileName: 'licenses.md' },
      // jsPDF loads these three only for features that we do not use.
      rolldownOptions: { external: ['html2canvas', 'canvg', 'dompurify'], checks: { bundlerTimings: false } },
      assetsInlineLimit: 0,
      modulePreload: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
    },
  });
}

const PARTS: Record<string, () => Promise<void>> = { node: buildNode, renderer: buildRenderer };

const asked = process.argv.slice(2);
for (const part of asked.length > 0 ? asked : Object.keys(PARTS)) {
  if (!Object.hasOwn(PARTS, part)) throw new Error(`Unknown part "${part}". Choose from: ${Object.keys(PARTS)}.`);
  await PARTS[part]();
}
