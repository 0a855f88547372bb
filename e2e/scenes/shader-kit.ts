// What the scenes of OpenGL 2.1 share.

import {
  GL_COLOR_ATTACHMENT0,
  GL_COLOR_BUFFER_BIT,
  GL_COMPILE_STATUS,
  GL_CURRENT_BIT,
  GL_DEPTH_BUFFER_BIT,
  GL_ENABLE_BIT,
  GL_FRAGMENT_PROGRAM_ARB,
  GL_FRAGMENT_SHADER,
  GL_FRAMEBUFFER,
  GL_NEAREST,
  GL_PROGRAM_FORMAT_ASCII_ARB,
  GL_RENDERBUFFER,
  GL_RGBA,
  GL_STENCIL_BUFFER_BIT,
  GL_TEXTURE_2D,
  GL_UNSIGNED_BYTE,
  GL_VERTEX_PROGRAM_ARB,
  GL_VERTEX_SHADER,
  GL_VIEWPORT_BIT,
  glAttachShader,
  glBindAttribLocation,
  glBindFramebuffer,
  glBindProgramARB,
  glBindRenderbuffer,
  glBindTexture,
  glClear,
  glCompileShader,
  glCreateProgram,
  glCreateShader,
  glEnable,
  glFramebufferRenderbuffer,
  glFramebufferTexture2D,
  glGenFramebuffers,
  glGenProgramsARB,
  glGenRenderbuffers,
  glGenTextures,
  glGetShaderiv,
  glGetUniformLocation,
  glLinkProgram,
  glPopAttrib,
  glPopMatrix,
  glProgramStringARB,
  glPushAttrib,
  glPushMatrix,
  glRenderbufferStorageMultisample,
  glShaderSource,
  glTexImage2D,
  glUseProgram,
  glViewport,
} from 'fixedgl';
import { CORNER_COLORS, ask, setFilters, square } from './kit.js';

/** Links and uses a program. Each stage has no text, one, or a list of them. */
export function useShaders(vertex, fragment, bindings = {}) {
  const program = glCreateProgram();
  for (const [type, sources] of [
    [GL_VERTEX_SHADER, vertex],
    [GL_FRAGMENT_SHADER, fragment],
  ]) {
    for (const source of [sources ?? []].flat()) {
      const shader = glCreateShader(type);
      glShaderSource(shader, source);
      glCompileShader(shader);
      if (!ask(1, glGetShaderiv, shader, GL_COMPILE_STATUS)[0]) throw new Error(`this did not compile:\n${source}`);
      glAttachShader(program, shader);
    }
  }
  for (const [name, location] of Object.entries(bindings)) glBindAttribLocation(program, location, name);
  glLinkProgram(program);
  glUseProgram(program);
  return { program, at: (name) => glGetUniformLocation(program, name) };
}

export const PASS_THROUGH = `void main() {
  gl_Position = ftransform(); gl_FrontColor = gl_Color; gl_TexCoord[0] = gl_MultiTexCoord0;
}`;

/** A fragment shader whose colour is an expression. */
export const colorOf = (expression, before = '') =>
  `#version 120\n${before}\nvoid main() { gl_FragColor = vec4(${expression}); }`;

export function useAssembly(text) {
  const target = text.startsWith('!!ARBvp') ? GL_VERTEX_PROGRAM_ARB : GL_FRAGMENT_PROGRAM_ARB;
  glBindProgramARB(target, ask(1, glGenProgramsARB, 1)[0]);
  glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, text.length, text);
  glEnable(target);
}

export function newTexture(target = GL_TEXTURE_2D, filter = GL_NEAREST) {
  const [texture] = ask(1, glGenTextures, 1);
  glBindTexture(target, texture);
  setFilters(target, filter);
  return texture;
}

export function blankTexture(internalFormat, size = 32, format = GL_RGBA, type = GL_UNSIGNED_BYTE) {
  const texture = newTexture();
  glTexImage2D(GL_TEXTURE_2D, 0, internalFormat, size, size, 0, format, type, null);
  return texture;
}

export function attachRenderbuffer(attachment, internalFormat, size = 32, samples = 0) {
  const [renderbuffer] = ask(1, glGenRenderbuffers, 1);
  glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
  glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, internalFormat, size, size);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

export function attach(texture, attachment = GL_COLOR_ATTACHMENT0, target = GL_TEXTURE_2D, level = 0) {
  glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, target, texture, level);
}

/** Runs `draw` on a new framebuffer object, which it has to give its attachments. Returns the object's name. */
export function offscreen(draw, size = 32) {
  const [framebuffer] = ask(1, glGenFramebuffers, 1);
  glPushAttrib(GL_ENABLE_BIT | GL_VIEWPORT_BIT | GL_CURRENT_BIT);
  glPushMatrix();
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
  glViewport(0, 0, size, size);
  draw();
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glPopMatrix();
  glPopAttrib();
  return framebuffer;
}

export function clearAndPaint() {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  square(0, 1, CORNER_COLORS);
}

export function show(texture, target = GL_TEXTURE_2D, high = 1) {
  glBindTexture(target, texture);
  glEnable(target);
  // With a whole texture, pixel centres would fall on the borders between texels.
  square(0.003 * high, 0.991 * high);
}
