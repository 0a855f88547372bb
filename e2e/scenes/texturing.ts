import {
  GL_ACTIVE_TEXTURE,
  GL_ADD,
  GL_ADD_SIGNED,
  GL_ALPHA,
  GL_BLEND,
  GL_COMBINE,
  GL_COMBINE_ALPHA,
  GL_COMBINE_RGB,
  GL_CONSTANT,
  GL_DECAL,
  GL_DOT3_RGB,
  GL_DOT3_RGBA,
  GL_EYE_LINEAR,
  GL_EYE_PLANE,
  GL_INTENSITY,
  GL_INTERPOLATE,
  GL_LUMINANCE,
  GL_LUMINANCE_ALPHA,
  GL_MODULATE,
  GL_NEAREST,
  GL_NORMAL_MAP,
  GL_OBJECT_LINEAR,
  GL_OBJECT_PLANE,
  GL_ONE_MINUS_SRC_ALPHA,
  GL_ONE_MINUS_SRC_COLOR,
  GL_OPERAND0_ALPHA,
  GL_OPERAND0_RGB,
  GL_PREVIOUS,
  GL_PRIMARY_COLOR,
  GL_QUADS,
  GL_REPLACE,
  GL_RGB,
  GL_RGBA,
  GL_RGB_SCALE,
  GL_S,
  GL_SPHERE_MAP,
  GL_SRC0_ALPHA,
  GL_SRC0_RGB,
  GL_SRC_ALPHA,
  GL_SRC_COLOR,
  GL_SUBTRACT,
  GL_T,
  GL_TEXTURE,
  GL_TEXTURE0,
  GL_TEXTURE0_ARB,
  GL_TEXTURE1,
  GL_TEXTURE7,
  GL_TEXTURE_2D,
  GL_TEXTURE_BINDING_2D,
  GL_TEXTURE_BIT,
  GL_TEXTURE_ENV,
  GL_TEXTURE_ENV_COLOR,
  GL_TEXTURE_ENV_MODE,
  GL_TEXTURE_GEN_MODE,
  GL_TEXTURE_GEN_S,
  GL_TEXTURE_GEN_T,
  glActiveTexture,
  glActiveTextureARB,
  glEnable,
  glGetIntegerv,
  glIsEnabled,
  glLoadMatrixf,
  glMatrixMode,
  glMultiTexCoord2f,
  glPopAttrib,
  glPushAttrib,
  glRotatef,
  glTexEnvfv,
  glTexEnvi,
  glTexGenfv,
  glTexGeni,
  glVertex2f,
} from 'fixedgl';
import {
  CORNER_COLORS,
  ask,
  block,
  cells,
  count,
  enable,
  globe,
  noiseTexture,
  perspective,
  seeded,
  square,
} from './kit.js';

const setEnvironment = (pname, value) => glTexEnvi(GL_TEXTURE_ENV, pname, value);

function randomCombiners(seed) {
  const random = seeded(seed);
  const functions = [GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT];
  const sources = [GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS, GL_TEXTURE0, GL_TEXTURE1];
  const alphaOperands = [GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA];
  cells(count(9), () => {
    for (const unit of count(2)) {
      glActiveTexture(GL_TEXTURE0 + unit);
      noiseTexture(GL_RGBA, unit + 1, GL_NEAREST);
      glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, [0.3, 0.6, 0.9, 0.7]);
      setEnvironment(GL_TEXTURE_ENV_MODE, GL_COMBINE);
      setEnvironment(GL_COMBINE_RGB, random.pick([...functions, GL_DOT3_RGB, GL_DOT3_RGBA]));
      setEnvironment(GL_COMBINE_ALPHA, random.pick(functions));
      setEnvironment(GL_RGB_SCALE, random.pick([1, 1, 2]));
      for (const i of count(3)) {
        setEnvironment(GL_SRC0_RGB + i, random.pick(sources));
        setEnvironment(GL_SRC0_ALPHA + i, random.pick(sources));
        setEnvironment(GL_OPERAND0_RGB + i, random.pick([GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, ...alphaOperands]));
        setEnvironment(GL_OPERAND0_ALPHA + i, random.pick(alphaOperands));
      }
    }
    square(0, 1, CORNER_COLORS);
  });
}

const functionScene = (mode) => () => {
  glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, [0.9, 0.6, 0.1, 0.4]);
  setEnvironment(GL_TEXTURE_ENV_MODE, mode);
  cells([GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RGB, GL_RGBA], (format) => {
    noiseTexture(format);
    square(0, 1, CORNER_COLORS);
  });
};

export default {
  'eight-units'() {
    const pushed = ask(1, glGetIntegerv, GL_ACTIVE_TEXTURE);
    glPushAttrib(GL_TEXTURE_BIT);
    for (const unit of count(8)) {
      glActiveTexture(GL_TEXTURE0 + unit);
      noiseTexture(GL_RGB, unit + 1);
      glEnable(GL_TEXTURE_2D);
      glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, unit % 3 ? GL_MODULATE : GL_ADD);
    }
    block(GL_QUADS, () => {
      for (const [x, y] of [
        [-1, -1],
        [1, -1],
        [1, 1],
        [-1, 1],
      ]) {
        for (const unit of count(8)) glMultiTexCoord2f(GL_TEXTURE0 + unit, (x * (unit + 1)) / 8, y / 2);
        glVertex2f(x, y);
      }
    });
    glPopAttrib();
    glActiveTexture(GL_TEXTURE7);
    return [...pushed, Number(glIsEnabled(GL_TEXTURE_2D)), ...ask(1, glGetIntegerv, GL_TEXTURE_BINDING_2D)];
  },

  replace: functionScene(GL_REPLACE),
  modulate: functionScene(GL_MODULATE),
  decal: functionScene(GL_DECAL),
  blend: functionScene(GL_BLEND),
  add: functionScene(GL_ADD),
  'combine-1': () => randomCombiners(1),
  'combine-2': () => randomCombiners(2),

  'four-units'() {
    [GL_REPLACE, GL_ADD, GL_MODULATE, GL_DECAL].forEach((mode, unit) => {
      glActiveTextureARB(GL_TEXTURE0_ARB + unit);
      noiseTexture(GL_RGBA, unit + 1);
      setEnvironment(GL_TEXTURE_ENV_MODE, mode);
    });
    square();
  },

  'generated-coordinates'() {
    perspective();
    noiseTexture();
    enable(GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T);
    glRotatef(30, 0, 1, 1);
    cells([GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP, GL_NORMAL_MAP], (mode) => {
      for (const coordinate of [GL_S, GL_T]) glTexGeni(coordinate, GL_TEXTURE_GEN_MODE, mode);
      glTexGenfv(GL_S, GL_OBJECT_PLANE, [0.4, 0.2, 0, 0.1]);
      glTexGenfv(GL_T, GL_EYE_PLANE, [0, 0.4, 0.3, 0]);
      glRotatef(40, 1, 0, 0);
      globe();
    });
  },

  'projective-matrix'() {
    noiseTexture();
    glMatrixMode(GL_TEXTURE);
    glLoadMatrixf([1, 0.2, 0, 0.8, 0, 1, 0, 0.3, 0, 0, 1, 0, 0.1, 0, 0, 1]);
    square();
  },
};
