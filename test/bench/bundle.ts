// Bundles a benchmark's entry as the build does the engine, since its speed depends on being one module.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { precompileSchema } from '../../scripts/precompile-schema.ts';
import { ROOT } from '../serve.ts';

/** Returns the bundle's path. It is removed when this process ends. `target` is `node`, or `webworker` for any V8. */
export async function bundle(entry, target) {
  // Inside the project, where better-sqlite3 can be found.
  mkdirSync(join(ROOT, 'dist'), { recursive: true });
  const outDir = mkdtempSync(join(ROOT, 'dist', 'bench-'));
  process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));
  await build({
    root: ROOT,
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [precompileSchema()],
    ssr: { noExternal: true, external: ['better-sqlite3'], target },
    build: {
      ssr: join(import.meta.dirname, entry),
      outDir,
      emptyOutDir: false,
      minify: false,
      rolldownOptions: {
        checks: { bundlerTimings: false },
        output: { entryFileNames: 'entry.mjs', topLevelVar: false },
      },
    },
  });
  return join(outDir, 'entry.mjs');
}
