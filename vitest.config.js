import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

// Unit tests are test/**/*.test.ts. Browser tests are test/e2e/*.spec.ts, and run under Playwright.
export default defineConfig({
  plugins: [svelte({ configFile: false })],
  // Importing the real package would start a download.
  resolve: { alias: { electron: join(import.meta.dirname, 'test/main/fake-electron.ts') } },
  test: { include: ['test/**/*.test.{ts,js}'], maxWorkers: 2, testTimeout: 60_000, hookTimeout: 60_000 },
});
