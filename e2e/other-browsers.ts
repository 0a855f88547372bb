// Runs the scenes, the checks and the demo in Firefox or WebKit, whichever the argument names. Playwright cannot drive a
// stock build of either, so the page runs by itself and posts its results.

import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { sceneDifference } from './support/references.js';

const TYPES = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.jpg': 'image/jpeg',
  '.wasm': 'application/wasm',
};
const TIMEOUT_MILLISECONDS = 600_000;
const PREFERENCES = {
  'webgl.force-enabled': true,
  // Keeps a new profile from calling home.
  'network.dns.disabled': true,
  'datareporting.policy.dataSubmissionEnabled': false,
};

execSync('npx vite build --mode harness && npx vite build', { stdio: 'ignore' });
const harness = /assets\/[\w-]+\.js/.exec(readFileSync('.cache/harness/index.html', 'utf8'))[0];
const PAGE = `<script type="module">import './harness.js';
const results = {};
for (const name in SCENES) {
  try { results[name] = renderScene(name); } catch (error) { results[name] = { error: String(error) }; }
  await new Promise((resolve) => setTimeout(resolve));
}
for (const [name, check] of Object.entries({ ...CHECKS, ...DEMO_CHECKS })) {
  try { await check(); results[name] = null; } catch (error) { results[name] = { error: String(error) }; }
}
fetch('/results', { method: 'POST', body: JSON.stringify(results) });
</script>`;

const server = createServer(async (request, response) => {
  if (request.url === '/results') server.emit('results', await json(request));
  const { pathname } = new URL(request.url, 'http://localhost');
  const file = pathname === '/harness.js' ? `.cache/harness/${harness}` : `.${pathname}`;
  const isFile = /^\/(harness\.js|dist-demo\/)/.test(pathname) && existsSync(file);
  response.setHeader('Content-Type', `${TYPES[extname(pathname)] ?? 'text/html'}; charset=utf-8`);
  response.end(isFile ? readFileSync(file) : PAGE);
}).listen(0, '127.0.0.1');
await once(server, 'listening');

const profile = mkdtempSync(join(tmpdir(), 'fixedgl-browser-'));
const url = `http://127.0.0.1:${server.address().port}/`;
const LAUNCHERS = {
  firefox() {
    const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
    writeFileSync(join(profile, 'user.js'), lines.join(''));
    return spawn(process.env.FIXEDGL_FIREFOX ?? 'firefox-esr', ['--no-remote', '--profile', profile, url], {
      stdio: 'ignore',
    });
  },
  webkit() {
    const folders = readdirSync('/usr/lib').flatMap((system) =>
      ['4.1', '4.0'].map((version) => `/usr/lib/${system}/webkit2gtk-${version}`),
    );
    const found = folders.map((folder) => `${folder}/MiniBrowser`).find(existsSync);
    return spawn(process.env.FIXEDGL_WEBKIT ?? found ?? 'MiniBrowser', [url], { stdio: 'ignore' });
  },
};
const browser = LAUNCHERS[process.argv[2]]();
try {
  const [results] = await once(server, 'results', { signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS) });
  const failures = Object.entries(results)
    .map(([name, result]) => [name, result && (result.error ?? sceneDifference(name, result))])
    .filter(([, difference]) => difference);
  for (const failure of failures) console.log(failure.join(': '));
  console.log(`${Object.keys(results).length - failures.length} passed, ${failures.length} failed`);
  process.exitCode = Number(failures.length > 0);
} finally {
  browser.kill();
  await once(browser, 'exit');
  server.closeAllConnections();
  server.close();
  rmSync(profile, { recursive: true, maxRetries: 5 });
}
