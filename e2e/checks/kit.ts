// Checks run in the page and throw if the behaviour is wrong, so that any browser can run them without a driver.

export function same(actual, expected, what = 'the result') {
  const [got, wanted] = [actual, expected].map((value) =>
    JSON.stringify(ArrayBuffer.isView(value) ? [...value] : value),
  );
  if (got !== wanted) throw new Error(`${what} is ${got}, not ${wanted}`);
}

export function near(actual, expected, tolerance, what = 'the result') {
  if (!expected.every((value, i) => Math.abs(actual[i] - value) <= tolerance)) same(actual, expected, what);
}

export function throws(action, pattern) {
  try {
    action();
  } catch (error) {
    return same(pattern.test(String(error)), true, `whether "${error}" matches ${pattern}`);
  }
  throw new Error(`nothing was thrown, where ${pattern} was expected`);
}

export const canvasOf = (width, height = width) => Object.assign(document.createElement('canvas'), { width, height });

export async function frames(count) {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
}

export async function until(holds, what) {
  for (const deadline = performance.now() + 60_000; !holds(); await new Promise((resolve) => setTimeout(resolve, 20)))
    if (performance.now() > deadline) throw new Error(`${what} never happened`);
}

/** What a canvas holds at this moment, counting rows from the top. */
export function shown(canvas, x = 0, y = 0) {
  const copy = canvasOf(canvas.width, canvas.height).getContext('2d');
  copy.drawImage(canvas, 0, 0);
  return [...copy.getImageData(x, y, 1, 1).data];
}

export function fill(red, green, blue, alpha = 1) {
  glClearColor(red, green, blue, alpha);
  glClear(GL_COLOR_BUFFER_BIT);
}

export const OPAQUE_GREEN = [0, 255, 0, 255];

/** Makes WebGL lose a canvas's context, and give it back. */
export async function loseAndRestore(canvas) {
  const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
  const event = (type) =>
    new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve), { once: true }));
  const lost = event('webglcontextlost');
  extension.loseContext();
  await lost;
  const restored = event('webglcontextrestored');
  extension.restoreContext();
  await restored;
}
