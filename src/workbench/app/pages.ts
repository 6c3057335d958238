// The built renderer's files, served under one policy by both shells.
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  // Svelte's templates and the figures carry style attributes, which can neither run code nor, here, load anything.
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.webp', 'image/webp'],
  ['.woff2', 'font/woff2'],
]);

export interface Page {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer> | string;
}

/** The build puts every file at the top or in assets/, under a plain name, so no other path is looked up. */
const BUILT_PATH = /^\/(assets\/)?\w[\w.-]*$/;

export async function readPage(appFolder: string, pathname: string): Promise<Page> {
  const path = pathname === '/' ? '/index.html' : pathname;
  const type = CONTENT_TYPES.get(extname(path));
  const file = type && BUILT_PATH.test(path) && join(appFolder, 'dist', 'renderer', path);
  const body = file && (await readFile(file).catch(() => undefined));
  return {
    status: body ? 200 : 404,
    headers: {
      'Content-Type': body && type ? type : 'text/plain',
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
      'Referrer-Policy': 'no-referrer',
      'Cache-Control': 'no-cache',
    },
    body: body || 'Not found',
  };
}
