// Builds the package, the demo site and the test page, and serves the checkout.

import { execSync } from 'node:child_process';
import { serve } from '../../scripts/serve.js';

export default async function setup() {
  for (const command of ['npm run build', 'npx vite build', 'npx vite build --mode harness']) {
    if (!process.env.FIXEDGL_PREBUILT) execSync(command, { stdio: ['ignore', 'ignore', 'inherit'] });
  }
  const server = await serve('.');
  process.env.FIXEDGL_URL = server.url;
  return () => server.close();
}
