// What the scenes share. A scene is a function of the GL API, which may return numbers to compare as well.

import {
  GL_ALL_ATTRIB_BITS,
  GL_BACK,
  GL_CLIENT_ALL_ATTRIB_BITS,
  GL_COLOR_BUFFER_BIT,
  GL_COMPILE,
  GL_DEPTH_BUFFER_BIT,
  GL_DEPTH_TEST,
  GL_DIFFUSE,
  GL_FRONT,
  GL_LIGHT0,
  GL_LIGHTING,
  GL_LINEAR,
  GL_MODELVIEW,
  GL_PIXEL_MODE_BIT,
  GL_POSITION,
  GL_PROJECTION,
  GL_QUAD_STRIP,
  GL_RGBA,
  GL_SHININESS,
  GL_SPECULAR,
  GL_STENCIL_BUFFER_BIT,
  GL_TEXTURE0,
  GL_TEXTURE_2D,
  GL_TEXTURE_MAG_FILTER,
  GL_TEXTURE_MIN_FILTER,
  GL_TRIANGLE_FAN,
  GL_TRIANGLE_STRIP,
  GL_UNSIGNED_BYTE,
  glBegin,
  glBindTexture,
  glClear,
  glClearColor,
  glColor4fv,
  glEnable,
  glEnd,
  glEndList,
  glFrustum,
  glGenLists,
  glGenTextures,
  glGetError,
  glLightfv,
  glMaterialf,
  glMaterialfv,
  glMatrixMode,
  glMultiTexCoord3f,
  glNewList,
  glNormal3fv,
  glOrtho,
  glPopAttrib,
  glPopClientAttrib,
  glPopMatrix,
  glPushAttrib,
  glPushClientAttrib,
  glPushMatrix,
  glReadPixels,
  glTexImage2D,
  glTexParameteri,
  glTranslatef,
  glVertex2f,
  glVertex2fv,
  glVertex3fv,
  glViewport,
} from 'fixedgl';

export const SIZE = 128;
/** The buffers that Mesa's offscreen context has. */
export const SCENE_OPTIONS = { alpha: true, stencil: true, accum: true, doubleBuffer: false };

export const RED = [1, 0.1, 0.1, 1];
export const GREEN = [0.1, 0.9, 0.2, 1];
export const BLUE = [0.2, 0.3, 1, 1];
export const WHITE = [1, 1, 1, 1];

export function readWindow(size = SIZE) {
  const pixels = new Uint8Array(4 * size * size);
  glReadPixels(0, 0, size, size, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
  return pixels;
}

export function runScene(scene) {
  glClearColor(0.1, 0.1, 0.2, 1);
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  glPushAttrib(GL_PIXEL_MODE_BIT);
  const answer = scene();
  const error = glGetError();
  if (error) throw new Error(`the scene left the GL error 0x${error.toString(16)}`);
  glPopAttrib();
  return { pixels: readWindow(), numbers: [answer ?? []].flat(9).map(Number) };
}

/** Marks a scene whose pixels the specification fixes, so that no edge may move. */
export const exact = (scene) => Object.assign(scene, { isExact: true });

export const count = (length) => Array.from({ length }, (_, i) => i);

/** Every way to take one item from each list. */
export const combinations = (...lists) =>
  lists.reduce((all, list) => all.flatMap((start) => list.map((item) => [...start, item])), [[]]);

/** A seeded generator of numbers in [low, high). */
export function seeded(seed) {
  let state = seed * 7919 + 1;
  const random = (low = 0, high = 1) => low + ((state = (state * 48271) % 2147483647) / 2147483647) * (high - low);
  return Object.assign(random, { pick: (items) => items[Math.floor(random() * items.length)] });
}

/** The `length` numbers that a query writes. */
export function ask(length, query, ...args) {
  const out = new Array(length).fill(0);
  query(...args, out);
  return out;
}

/** The error that each action raises. */
export const errorsOf = (...actions) =>
  actions.map((action) => {
    action();
    return glGetError();
  });

export function enable(...capabilities) {
  for (const capability of capabilities) glEnable(capability);
}

export function block(mode, emit) {
  glBegin(mode);
  emit();
  glEnd();
}

export function listOf(draw) {
  const list = glGenLists(1);
  glNewList(list, GL_COMPILE);
  draw();
  glEndList();
  return list;
}

/** Draws each item in a viewport of its own, from the same state. Returns what `draw` returns. */
export function cells(items, draw) {
  const across = Math.ceil(Math.sqrt(items.length));
  const side = Math.floor(SIZE / across);
  return items.map((item, i) => {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glPushMatrix();
    glViewport((i % across) * side, Math.floor(i / across) * side, side, side);
    const answer = draw(item, i);
    glPopMatrix();
    glPopClientAttrib();
    glPopAttrib();
    return answer ?? [];
  });
}

/** Looks at the unit sphere from 3 units away. */
export function perspective() {
  glMatrixMode(GL_PROJECTION);
  glFrustum(-0.4, 0.4, -0.4, 0.4, 1, 10);
  glMatrixMode(GL_MODELVIEW);
  glTranslatef(0, 0, -3);
  glEnable(GL_DEPTH_TEST);
}

export function pixelCoordinates() {
  glOrtho(0, SIZE, 0, SIZE, -1, 1);
}

export function litView() {
  perspective();
  enable(GL_LIGHTING, GL_LIGHT0);
  glLightfv(GL_LIGHT0, GL_POSITION, [1, 1, 2, 0]);
  glMaterialfv(GL_FRONT, GL_DIFFUSE, [0.8, 0.4, 0.1, 1]);
  glMaterialfv(GL_FRONT, GL_SPECULAR, [0.5, 0.6, 0.7, 1]);
  glMaterialf(GL_FRONT, GL_SHININESS, 12);
  glMaterialfv(GL_BACK, GL_DIFFUSE, [0.1, 0.5, 0.9, 1]);
}

/** Part of the unit sphere. With fewer than 16 slices it is open, and shows its back faces. */
export function globe(slices = 16, eachVertex = () => {}) {
  for (const stack of count(8)) {
    block(GL_QUAD_STRIP, () => {
      for (const [slice, step] of combinations(count(slices + 1), [0, 1])) {
        const [down, around] = [0.2 + (stack + step) * 0.34, (slice * Math.PI) / 8 - 4.1];
        const point = [Math.sin(down) * Math.sin(around), Math.cos(down), Math.sin(down) * Math.cos(around)];
        eachVertex(slice, stack + step);
        glNormal3fv(point);
        glVertex3fv(point);
      }
    });
  }
}

/**
 * A square with a colour at each corner, and texture coordinates from `low` to `high`. It is a fan, since the diagonal
 * of a quad is left open, and Mesa's own choice varies.
 */
export function square(low = 0, high = 1, colors = [WHITE, WHITE, WHITE, WHITE]) {
  block(GL_TRIANGLE_FAN, () =>
    colors.forEach((color, corner) => {
      const [isRight, isTop] = [corner === 1 || corner === 2, corner > 1];
      glColor4fv(color);
      for (const unit of count(4))
        glMultiTexCoord3f(GL_TEXTURE0 + unit, isRight ? high : low, isTop ? high : low, corner / 3);
      glVertex2f(isRight ? 0.875 : -0.875, isTop ? 0.875 : -0.875);
    }),
  );
}

export const CORNER_COLORS = [RED, [0.1, 0.9, 0.2, 0.5], BLUE, [0.9, 0.8, 0.3, 0.25]];

export function noise(length, seed = 1) {
  const random = seeded(seed);
  return Uint8Array.from({ length }, () => random(0, 256));
}

export function setFilters(target, minFilter, magFilter = minFilter) {
  glTexParameteri(target, GL_TEXTURE_MIN_FILTER, minFilter);
  glTexParameteri(target, GL_TEXTURE_MAG_FILTER, magFilter);
}

/** Gives the active unit a new 4 by 4 texture of noise, and enables it. */
export function noiseTexture(internalFormat = GL_RGBA, seed = 1, filter = GL_LINEAR) {
  glBindTexture(GL_TEXTURE_2D, ask(1, glGenTextures, 1)[0]);
  glTexImage2D(GL_TEXTURE_2D, 0, internalFormat, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(64, seed));
  setFilters(GL_TEXTURE_2D, filter);
  glEnable(GL_TEXTURE_2D);
}

export const PRIMITIVES = count(10);

/** Twelve points that make sense as any primitive. The colours lie in a plane, so that no diagonal shows. */
export function pointsFor(mode) {
  const isStrip = mode === GL_TRIANGLE_STRIP || mode === GL_QUAD_STRIP;
  return count(12).map((i) => {
    const [x, y] = isStrip
      ? [-0.83 + 0.33 * (i >> 1), i & 1 ? -0.71 : 0.73]
      : [0.87 * Math.cos(0.52 * i + 0.1), 0.87 * Math.sin(0.52 * i + 0.1)];
    return { position: [x, y], color: [0.65 + x / 3, 0.65 + y / 3, 0.6 - (x + y) / 5, 1] };
  });
}

export function primitive(mode) {
  block(mode, () => {
    for (const { position, color } of pointsFor(mode)) {
      glColor4fv(color);
      glVertex2fv(position);
    }
  });
}
