// Framebuffer objects.

import {
  GL_ALPHA,
  GL_ALPHA_BITS,
  GL_COLOR,
  GL_COLOR_ATTACHMENT0,
  GL_COLOR_ATTACHMENT1,
  GL_COLOR_BUFFER_BIT,
  GL_COMPARE_R_TO_TEXTURE,
  GL_DEPTH24_STENCIL8,
  GL_DEPTH_ATTACHMENT,
  GL_DEPTH_BITS,
  GL_DEPTH_BUFFER_BIT,
  GL_DEPTH_COMPONENT,
  GL_DEPTH_COMPONENT24,
  GL_DEPTH_STENCIL_ATTACHMENT,
  GL_DEPTH_TEST,
  GL_EQUAL,
  GL_FLOAT,
  GL_FRAMEBUFFER,
  GL_INCR,
  GL_INTENSITY,
  GL_KEEP,
  GL_LINEAR,
  GL_LUMINANCE,
  GL_LUMINANCE_ALPHA,
  GL_NEAREST,
  GL_NONE,
  GL_PROJECTION,
  GL_READ_FRAMEBUFFER,
  GL_RG8,
  GL_RGB,
  GL_RGB8,
  GL_RGBA,
  GL_RGBA16F,
  GL_RGBA8,
  GL_STENCIL_BUFFER_BIT,
  GL_STENCIL_TEST,
  GL_TEXTURE_2D,
  GL_TEXTURE_3D,
  GL_TEXTURE_BASE_LEVEL,
  GL_TEXTURE_COMPARE_MODE,
  GL_TEXTURE_CUBE_MAP,
  GL_TEXTURE_CUBE_MAP_POSITIVE_X,
  GL_TEXTURE_RECTANGLE,
  GL_UNSIGNED_BYTE,
  glBindFramebuffer,
  glBlitFramebuffer,
  glCheckFramebufferStatus,
  glClear,
  glCopyPixels,
  glDrawBuffer,
  glDrawBuffers,
  glDrawPixels,
  glEnable,
  glFramebufferTexture3D,
  glGenerateMipmap,
  glGetIntegerv,
  glLoadIdentity,
  glMatrixMode,
  glReadBuffer,
  glReadPixels,
  glRectf,
  glStencilFunc,
  glStencilOp,
  glTexImage2D,
  glTexImage3D,
  glTexParameteri,
  glUseProgram,
  glWindowPos2i,
} from 'fixedgl';
import { ask, cells, count, errorsOf, globe, litView, noise } from './kit.js';
import {
  attach,
  attachRenderbuffer,
  blankTexture,
  clearAndPaint,
  newTexture,
  offscreen,
  show,
  useShaders,
} from './shader-kit.js';

export default {
  'colour-formats'() {
    const formats = [
      GL_RGBA,
      GL_RGB,
      GL_RGB8,
      GL_ALPHA,
      GL_LUMINANCE,
      GL_LUMINANCE_ALPHA,
      GL_INTENSITY,
      GL_RG8,
      GL_RGBA16F,
    ];
    return cells(formats, (format) => {
      const texture = blankTexture(format);
      offscreen(() => {
        attach(texture);
        clearAndPaint();
      });
      show(texture);
    });
  },

  'lit-into-a-texture-with-depth-and-stencil'() {
    const texture = blankTexture(GL_RGBA, 112);
    offscreen(() => {
      attach(texture);
      attachRenderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 128);
      glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
      glEnable(GL_STENCIL_TEST);
      glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
      glRectf(-0.25, -1, 0, 1);
      glStencilFunc(GL_EQUAL, 0, 255);
      glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
      litView();
      globe();
    }, 112);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    show(texture);
  },

  'faces-slices-levels-and-rectangles'() {
    const define = {
      [GL_TEXTURE_CUBE_MAP]: (texture) => {
        for (const face of count(6))
          glTexImage2D(
            GL_TEXTURE_CUBE_MAP_POSITIVE_X + face,
            0,
            GL_RGBA,
            32,
            32,
            0,
            GL_RGBA,
            GL_UNSIGNED_BYTE,
            new Uint8Array(4096).fill(40 * face),
          );
        attach(texture, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_POSITIVE_X);
      },
      [GL_TEXTURE_3D]: (texture) => {
        glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 32, 32, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, new Uint8Array(8192).fill(99));
        glFramebufferTexture3D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, texture, 0, 1);
      },
      [GL_TEXTURE_2D]: (texture) => {
        for (const level of [0, 1])
          glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA, 64 >> level, 64 >> level, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
        attach(texture, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1);
      },
      [GL_TEXTURE_RECTANGLE]: (texture) => {
        glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_RGBA, 32, 32, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
        attach(texture, GL_COLOR_ATTACHMENT0, GL_TEXTURE_RECTANGLE);
      },
    };
    cells(Object.keys(define).map(Number), (target) => {
      const texture = newTexture(target);
      offscreen(() => {
        define[target](texture);
        clearAndPaint();
      });
      show(texture, target, target === GL_TEXTURE_RECTANGLE ? 32 : 1);
    });
  },

  'shadow-map'() {
    const depths = blankTexture(GL_DEPTH_COMPONENT24, 32, GL_DEPTH_COMPONENT, GL_FLOAT);
    offscreen(() => {
      attach(depths, GL_DEPTH_ATTACHMENT);
      glDrawBuffer(GL_NONE);
      glReadBuffer(GL_NONE);
      glClear(GL_DEPTH_BUFFER_BIT);
      glEnable(GL_DEPTH_TEST);
      glRectf(-0.5, -0.5, 0.75, 0.75);
    });
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    show(depths);
  },

  'multisampled-and-stretched-blits'() {
    const paint = (samples) => () => {
      attachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 32, samples);
      clearAndPaint();
    };
    const [multisampled, plain] = [offscreen(paint(4)), offscreen(paint(0))];
    glBindFramebuffer(GL_READ_FRAMEBUFFER, multisampled);
    glBlitFramebuffer(0, 0, 32, 32, 0, 0, 32, 32, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, plain);
    glBlitFramebuffer(0, 0, 32, 32, 128, 0, 64, 64, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBlitFramebuffer(4, 4, 28, 28, 0, 128, 96, 80, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
  },

  'several-draw-buffers'() {
    const textures = count(4).map(() => blankTexture(GL_RGBA));
    const drawTo = (first) =>
      offscreen(() => {
        for (const i of [0, 1]) attach(textures[first + i], GL_COLOR_ATTACHMENT0 + i);
        glDrawBuffers(2, [GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT0]);
        clearAndPaint();
      });
    drawTo(0);
    useShaders(null, 'void main() { gl_FragData[0] = gl_Color.bgra; gl_FragData[1] = 1.0 - gl_Color; }');
    drawTo(2);
    glUseProgram(0);
    cells(textures, (texture) => show(texture));
  },

  'mipmaps-of-what-was-drawn'() {
    const texture = blankTexture(GL_RGB, 64);
    offscreen(() => {
      attach(texture);
      clearAndPaint();
    }, 64);
    glGenerateMipmap(GL_TEXTURE_2D);
    cells(count(4), (level) => {
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, level);
      show(texture);
    });
  },

  'pixel-calls'() {
    const texture = blankTexture(GL_RGBA);
    const read = new Uint8Array(16);
    offscreen(() => {
      attach(texture);
      clearAndPaint();
      glWindowPos2i(3, 5);
      glDrawPixels(8, 8, GL_RGBA, GL_UNSIGNED_BYTE, noise(256));
      glWindowPos2i(20, 18);
      glCopyPixels(3, 5, 8, 8, GL_COLOR);
      glReadPixels(21, 19, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, read);
    });
    show(texture);
    return [...read];
  },

  completeness() {
    const answers = [];
    const note = () =>
      answers.push(
        glCheckFramebufferStatus(GL_FRAMEBUFFER),
        errorsOf(() => glClear(GL_COLOR_BUFFER_BIT)),
      );
    offscreen(() => {
      note();
      attach(blankTexture(GL_DEPTH_COMPONENT, 8, GL_DEPTH_COMPONENT));
      note();
      attach(blankTexture(GL_RGB, 8));
      note();
      answers.push(ask(1, glGetIntegerv, GL_ALPHA_BITS), ask(1, glGetIntegerv, GL_DEPTH_BITS));
    });
    return answers;
  },
};
