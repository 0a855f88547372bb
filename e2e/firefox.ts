// Draws every scene in Firefox, and compares it with Mesa's reference. Playwright cannot drive a stock Firefox, so
// the page runs by itself and posts its results.

import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { sceneDifference } from './support/references.js';

const FIREFOX = process.env.FIXEDGL_FIREFOX ?? 'firefox-esr';
const TIMEOUT_MILLISECONDS = 600_000;
const PREFERENCES = {
  'webgl.force-enabled': true,
  // Keeps a new profile from calling home.
  'network.dns.disabled': true,
  'datareporting.policy.dataSubmissionEnabled': false,
};

execSync('npx vite build --mode harness');
const harness = /assets\/[\w-]+\.js/.exec(readFileSync('.cache/harness/index.html', 'utf8'))[0];
const PAGE = `<script type="module">import './harness.js';
const results = {};
for (const name in SCENES) {
  try { results[name] = renderScene(name); } catch (error) { results[name] = { error: String(error) }; }
  await new Promise((resolve) => setTimeout(resolve));
}
fetch('/results', { method: 'POST', body: JSON.stringify(results) });
</script>`;

const server = createServer(async (request, response) => {
  if (request.url === '/results') server.emit('results', await json(request));
  const isScript = request.url === '/harness.js';
  response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
  response.end(isScript ? readFileSync(`.cache/harness/${harness}`) : PAGE);
}).listen(0, '127.0.0.1');
await once(server, 'listening');

const profile = mkdtempSync(join(tmpdir(), 'fixedgl-firefox-'));
const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
writeFileSync(join(profile, 'user.js'), lines.join(''));
const firefox = spawn(FIREFOX, ['--no-remote', '--profile', profile, `http://127.0.0.1:${server.address().port}/`]);
try {
  const [results] = await once(server, 'results', { signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS) });
  const failures = Object.entries(results)
    .map(([name, result]) => [name, result.error ?? sceneDifference(name, result)])
    .filter(([, difference]) => difference);
  for (const failure of failures) console.log(failure.join(': '));
  console.log(`${Object.keys(results).length - failures.length} passed, ${failures.length} failed`);
  process.exitCode = Number(failures.length > 0);
} finally {
  firefox.kill();
  await once(firefox, 'exit');
  server.close();
  rmSync(profile, { recursive: true, maxRetries: 5 });
}
