// Each page of the demo draws. The harness may not frame pages, so these run only from `e2e/other-browsers.ts`.

import { shown, until } from './kit.js';

async function inFrame(path, holds) {
  const frame = Object.assign(document.createElement('iframe'), { src: `/dist-demo/${path}`, width: 900, height: 600 });
  document.body.append(frame);
  try {
    await until(() => frame.contentDocument?.readyState === 'complete' && holds(frame.contentDocument), path);
  } finally {
    frame.remove();
  }
}

function hasPicture(page) {
  const canvas = page.querySelector('canvas');
  if (!canvas?.width) return false;
  const points = combinations([0.3, 0.4, 0.5, 0.6, 0.7], [0.3, 0.4, 0.5, 0.6, 0.7]);
  return new Set(points.map(([x, y]) => shown(canvas, x * canvas.width, y * canvas.height).join())).size > 2;
}

export default {
  'the lab draws': () => inFrame('index.html', hasPicture),
  'the gallery draws': () => inFrame('gallery.html', hasPicture),
  'the playground runs': () =>
    inFrame('playground.html', (page) => /: [1-9]\d* WebGL draw/.test(page.querySelector('#status')?.textContent)),
};
