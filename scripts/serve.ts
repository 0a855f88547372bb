import { resolve } from 'node:path';
import { preview } from 'vite';

export interface Server {
  /** Ends with a slash. */
  readonly url: string;
  close(): Promise<void>;
}

/** Serves a folder on a free local port. Cross-origin isolation gives its pages a precise clock. */
export async function serve(folder: string): Promise<Server> {
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    logLevel: 'error',
    build: { outDir: resolve(folder) },
    preview: {
      host: '127.0.0.1',
      port: 0,
      headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
    },
  });
  return { url: server.resolvedUrls?.local[0] as string, close: () => server.close() };
}
