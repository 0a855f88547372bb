// Pixel buffers, vertex array objects, base vertices and instancing.

import {
  GL_ARRAY_BUFFER,
  GL_ELEMENT_ARRAY_BUFFER,
  GL_FLOAT,
  GL_PIXEL_PACK_BUFFER,
  GL_PIXEL_PACK_BUFFER_BINDING,
  GL_PIXEL_UNPACK_BUFFER,
  GL_RGBA,
  GL_STATIC_DRAW,
  GL_TEXTURE_2D,
  GL_TRIANGLES,
  GL_UNSIGNED_BYTE,
  GL_VERTEX_ARRAY,
  glBindBuffer,
  glBindVertexArray,
  glBufferData,
  glColor4fv,
  glDrawArraysInstancedARB,
  glDrawElements,
  glDrawElementsBaseVertex,
  glDrawPixels,
  glEnableClientState,
  glEnableVertexAttribArray,
  glGenBuffers,
  glGenVertexArrays,
  glGetIntegerv,
  glIsEnabled,
  glReadPixels,
  glTexImage2D,
  glVertexAttribDivisorARB,
  glVertexAttribPointer,
  glVertexPointer,
  glViewport,
  glWindowPos2i,
} from 'fixedgl';
import { RED, ask, errorsOf, noise } from './kit.js';
import { newTexture, show, useShaders } from './shader-kit.js';

function bufferOf(target, data) {
  glBindBuffer(target, ask(1, glGenBuffers, 1)[0]);
  glBufferData(target, data.byteLength, data, GL_STATIC_DRAW);
}

const TWO_TRIANGLES = Float32Array.of(-0.9, -0.9, -0.1, -0.8, -0.5, -0.1, 0.1, 0.2, 0.9, 0.1, 0.4, 0.9);

export default {
  'pixel-buffers'() {
    bufferOf(GL_PIXEL_UNPACK_BUFFER, noise(1100));
    glWindowPos2i(8, 8);
    glDrawPixels(16, 16, GL_RGBA, GL_UNSIGNED_BYTE, 64);
    bufferOf(GL_PIXEL_PACK_BUFFER, new Uint8Array(1024));
    glReadPixels(8, 8, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE, 16);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, ask(1, glGetIntegerv, GL_PIXEL_PACK_BUFFER_BINDING)[0]);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    const texture = newTexture();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, 16);
    glViewport(64, 64, 64, 64);
    show(texture);
    return errorsOf(() => glDrawPixels(32, 32, GL_RGBA, GL_UNSIGNED_BYTE, 0));
  },

  'array-objects-and-base-vertices'() {
    const objects = ask(2, glGenVertexArrays, 2);
    glBindVertexArray(objects[0]);
    bufferOf(GL_ARRAY_BUFFER, TWO_TRIANGLES);
    bufferOf(GL_ELEMENT_ARRAY_BUFFER, Uint8Array.of(0, 1, 2));
    glVertexPointer(2, GL_FLOAT, 0, 0);
    glEnableClientState(GL_VERTEX_ARRAY);
    glBindVertexArray(objects[1]);
    const isEnabled = glIsEnabled(GL_VERTEX_ARRAY);
    glBindVertexArray(objects[0]);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, 0);
    glColor4fv(RED);
    glDrawElementsBaseVertex(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, 0, 3);
    return [isEnabled];
  },

  instances() {
    const vertex = `#extension GL_ARB_draw_instanced : require
      attribute vec3 tint;
      void main() { gl_Position = gl_Vertex + vec4(0.3 * float(gl_InstanceIDARB), 0, 0, 0); gl_FrontColor = vec4(tint, 1); }`;
    useShaders(vertex, null, { tint: 1 });
    glVertexPointer(2, GL_FLOAT, 0, TWO_TRIANGLES);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexAttribPointer(1, 3, GL_UNSIGNED_BYTE, true, 0, noise(6));
    glEnableVertexAttribArray(1);
    glVertexAttribDivisorARB(1, 2);
    glDrawArraysInstancedARB(GL_TRIANGLES, 0, 3, 4);
  },
};
