// Living in a page, beside other code.

import { canvasOf, fill, frames, loseAndRestore, near, OPAQUE_GREEN, same, shown, throws } from './kit.js';

function greenTexture(name = 1) {
  glBindTexture(GL_TEXTURE_2D, name);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, OPAQUE_GREEN);
}

function drawTextured(name = 1) {
  glBindTexture(GL_TEXTURE_2D, name);
  glEnable(GL_TEXTURE_2D);
  glRectf(-1, -1, 1, 1);
}

function texelOf(source) {
  const texel = [];
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, source);
  glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
  return texel;
}

export default {
  'after glFinish the canvas has the frame'() {
    for (const doubleBuffer of [false, true]) {
      const { canvas } = freshContext({ doubleBuffer });
      fill(0, 1, 0);
      glFinish();
      same(shown(canvas), OPAQUE_GREEN);
    }
  },

  'the first depth is 1'() {
    freshContext();
    const depth = [];
    glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depth);
    same(depth, [1]);
  },

  async 'images give the same texels from every source'() {
    freshContext();
    const color = [200, 100, 50, 128];
    const data = new ImageData(Uint8ClampedArray.from(color), 1);
    const canvas = canvasOf(1);
    canvas.getContext('2d').putImageData(data, 0, 0);
    same(texelOf(data), color);
    near(texelOf(canvas), color, 2, 'the canvas');
    // One pixel of that colour. A canvas's own PNG would have been rounded once already.
    const png = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mM4kWLUAAAFNQHfrDzxywAAAABJRU5ErkJggg==';
    const file = await (await fetch(`data:image/png;base64,${png}`)).blob();
    for (const premultiplyAlpha of ['none', 'premultiply', 'default']) {
      const bitmaps = await Promise.all(
        [data, canvas, file].map((from) => createImageBitmap(from, { premultiplyAlpha })),
      );
      // WebKitGTK spoils some as it makes them, so that even a 2D canvas draws them too bright.
      const intact = bitmaps.filter((bitmap) => Math.abs(shown(bitmap)[0] - color[0]) <= 2);
      same(intact.length > 0, true, `whether the browser can make a bitmap with '${premultiplyAlpha}'`);
      for (const bitmap of intact) near(texelOf(bitmap), color, 2, premultiplyAlpha);
    }
  },

  'an image that has not loaded is refused in every form'() {
    freshContext();
    for (const source of [new Image(), document.createElement('video')]) {
      const last = [GL_RGBA, GL_UNSIGNED_BYTE, source];
      throws(() => glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 0, ...last), /glTexImage2D.*finished loading/);
      throws(() => glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, ...last), /finished loading/);
      throws(() => gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 0, 0, ...last), /finished loading/);
    }
  },

  'a canvas that grows in mid-frame is drawn all over'() {
    const { canvas } = freshContext();
    glRectf(-1, -1, 1, 1);
    canvas.width = canvas.height = 64;
    glViewport(0, 0, 64, 64);
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 1, 1);
    glFinish();
    same(shown(canvas, 60, 2), OPAQUE_GREEN);
  },

  'a canvas is mounted again with other options'() {
    const canvas = canvasOf(4);
    for (const transparent of [false, true, false]) {
      const context = createContext(canvas, { transparent, stencil: transparent });
      fill(0, 1, 0, 0);
      glFinish();
      same(shown(canvas)[3], transparent ? 0 : 255);
      context.dispose();
    }
  },

  async 'disposed contexts do not crowd out a live one'() {
    const { canvas } = freshContext();
    for (let i = 0; i < 24; i++) createContext(canvasOf(1)).dispose();
    await frames(2);
    same(canvas.getContext('webgl2').isContextLost(), false);
  },

  'WebGL is handed over and taken back'() {
    const canvas = canvasOf(8);
    const webgl = canvas.getContext('webgl2', { preserveDrawingBuffer: true });
    const meddle = () => {
      webgl.bindTexture(webgl.TEXTURE_2D, webgl.createTexture());
      webgl.bindSampler(0, webgl.createSampler());
      webgl.bindBuffer(webgl.PIXEL_UNPACK_BUFFER, webgl.createBuffer());
      webgl.pixelStorei(webgl.UNPACK_SKIP_ROWS, 3);
      webgl.enable(webgl.RASTERIZER_DISCARD);
      webgl.colorMask(false, false, false, false);
    };
    meddle();
    const context = createContext(webgl);
    for (const frame of [1, 2]) {
      context.makeCurrent();
      greenTexture(frame);
      drawTextured(frame);
      context.handOver();
      same(shown(canvas), OPAQUE_GREEN);
      webgl.clearColor(1, 0, 0, 1);
      webgl.clear(webgl.COLOR_BUFFER_BIT);
      same(shown(canvas), [255, 0, 0, 255]);
      meddle();
    }
    context.dispose();
  },

  'contexts share lists and textures, even one that only the GPU has'() {
    const first = createContext(canvasOf(8));
    const second = createContext(canvasOf(8), { share: first });
    greenTexture();
    glNewList(1, GL_COMPILE);
    drawTextured();
    glEndList();
    glCallList(1);
    first.makeCurrent();
    glCallList(1);
    same(pixelAt(4, 4), OPAQUE_GREEN);
    fill(0, 0, 1);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
    second.makeCurrent();
    glCallList(1);
    same(pixelAt(4, 4), [0, 0, 255, 255]);
    for (const context of [first, second]) context.dispose();
  },

  async 'a lost context names the textures that it took'() {
    const context = freshContext();
    let lost;
    context.onRestore((names) => (lost = names));
    greenTexture(1);
    greenTexture(2);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
    await loseAndRestore(context.canvas);
    same(lost, [2]);
    drawTextured(1);
    same(pixelAt(4, 4), OPAQUE_GREEN);
  },

  'a plain array is read only where it is drawn, and a resizable one where it has grown'() {
    freshContext();
    const covering = [-1, -1, 3, -1, -1, 3];
    let reads = 0;
    const plain = new Proxy([...new Array(6000).fill(0), ...covering], { get: (array, key) => (reads++, array[key]) });
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, plain);
    glDrawArrays(GL_TRIANGLES, 3000, 3);
    same([pixelAt(4, 4)[0], reads < 20], [255, true]);
    const buffer = new ArrayBuffer(24, { maxByteLength: 48 });
    const growing = new Float32Array(buffer);
    glVertexPointer(2, GL_FLOAT, 0, growing);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    buffer.resize(48);
    growing.set(covering, 6);
    glColor3f(0, 1, 0);
    glDrawArrays(GL_TRIANGLES, 3, 3);
    same(pixelAt(4, 4), OPAQUE_GREEN);
  },

  'the shared edge of two lit faces has one colour'() {
    freshContext({}, 128);
    enable(GL_LIGHTING, GL_LIGHT0, GL_DEPTH_TEST);
    perspective();
    for (const side of [1, -1]) {
      glNormal3f(0, 0, side);
      block(GL_LINE_LOOP, () =>
        [
          [-side, -0.3 * side, 0.7 * side],
          [side, 0.3 * side, -0.7 * side],
          [0, 9 * side, 0],
        ].forEach((corner) => glVertex3fv(corner)),
      );
    }
    const reds = readWindow().filter((_, i) => i % 4 === 0 && Math.abs(((i / 4) % 128) - 64) < 20);
    same(new Set(reds).size, 2, 'the number of shades, with the background');
  },
};
