// The workloads as one would write them for WebGL2 today: a shader for each, instancing, and one upload a frame.

import { mat4 } from 'gl-matrix';
import { createProgramFromSources } from 'twgl.js';
import type { GLenum } from 'fixedgl';
import {
  AMBIENT,
  BACKGROUND,
  cellX,
  cellY,
  CUBE,
  CUBES,
  type Drawing,
  LIGHTS,
  PALETTE,
  rippledGrid,
  SPRITE_FLOATS,
  SPRITE_INDICES,
  SPRITES,
  STRIP_COLUMNS,
  STRIPS,
  SURFACE_COLOR,
  texelsOf,
  TEXTURES,
  WAVE,
  writeSprite,
  SHADED_CUBES,
  TARGET_PASSES,
  TARGET_SIDE,
} from './scene.js';

type GL = WebGL2RenderingContext;

const vec3Of = (values: readonly number[]): string => `vec3(${values.slice(0, 3).join(', ')})`;
const COLORED = 'in vec3 color; out vec4 fragment; void main() { fragment = vec4(color, 1); }';
const LIT_INPUTS = 'layout(location = 0) in vec3 normal; layout(location = 1) in vec3 position; out vec3 color;';
/** OpenGL's first projection matrix is the identity, so no side needs one. */
const PLACE = 'gl_Position = modelview * vec4(position, 1); vec3 n = mat3(modelview) * normal;';

function useProgram(gl: GL, vertex: string, fragment: string): WebGLProgram {
  const sources = [vertex, fragment].map((source) => `#version 300 es\nprecision highp float;\n${source}`);
  const program = createProgramFromSources(gl, sources);
  gl.useProgram(program);
  return program;
}

function createBuffer(gl: GL, target: GLenum, data: ArrayBufferView, usage: GLenum = gl.STATIC_DRAW): void {
  gl.bindBuffer(target, gl.createBuffer());
  gl.bufferData(target, data, usage);
}

/** Points consecutive locations, from `first`, at the interleaved floats of the bound buffer. */
function point(gl: GL, first: number, sizes: number[], divisor: number = 0): void {
  const stride = 4 * sizes.reduce((sum, size) => sum + size);
  sizes.reduce((offset, size, i) => {
    gl.enableVertexAttribArray(first + i);
    gl.vertexAttribPointer(first + i, size, gl.FLOAT, false, stride, offset);
    gl.vertexAttribDivisor(first + i, divisor);
    return offset + 4 * size;
  }, 0);
}

function surface(gl: GL): Drawing {
  const perStrip = 2 * STRIP_COLUMNS;
  const vertices = new Float32Array(6 * STRIPS * perStrip);
  const restart = 0xffffffff;
  const indices = Uint32Array.from({ length: STRIPS * (perStrip + 1) }, (_, i) =>
    i % (perStrip + 1) === perStrip ? restart : i - Math.floor(i / (perStrip + 1)),
  );
  const light = `color = ${AMBIENT} + max(normal.z, 0.0) * ${vec3Of(SURFACE_COLOR)};`;
  useProgram(gl, `${LIT_INPUTS} void main() { gl_Position = vec4(position, 1); ${light} }`, COLORED);
  createBuffer(gl, gl.ELEMENT_ARRAY_BUFFER, indices);
  createBuffer(gl, gl.ARRAY_BUFFER, vertices, gl.DYNAMIC_DRAW);
  point(gl, 0, [3, 3]);
  return {
    draw(frame): void {
      for (let strip = 0, at = 0; strip < STRIPS; strip++) {
        for (let i = 0; i < perStrip; i++, at += 6) {
          const row = strip + (i & 1);
          const slope = 0.6 * WAVE[((i >> 1) + row + frame) & 1023];
          vertices[at] = slope;
          vertices[at + 2] = 1 - 0.5 * slope * slope;
          vertices[at + 3] = (i >> 1) / 100 - 1;
          vertices[at + 4] = (2 * row) / STRIPS - 1;
          vertices[at + 5] = 0.1 * slope;
        }
      }
      gl.bufferSubData(gl.ARRAY_BUFFER, 0, vertices);
      gl.drawElements(gl.TRIANGLE_STRIP, indices.length, gl.UNSIGNED_INT, 0);
    },
  };
}

function loadCube(gl: GL): void {
  const quads = [0, 4, 8, 12, 16, 20].flatMap((i) => [i, i + 1, i + 3, i + 1, i + 2, i + 3]);
  createBuffer(gl, gl.ELEMENT_ARRAY_BUFFER, Uint16Array.from(quads));
  createBuffer(gl, gl.ARRAY_BUFFER, CUBE);
  point(gl, 0, [3, 3]);
}

function cubes(gl: GL): Drawing {
  const instances = new Float32Array(20 * CUBES);
  const matrices = Array.from({ length: CUBES }, (_, i) => instances.subarray(20 * i, 20 * i + 16));
  const axis = [1, 1, 0];
  const inputs = `${LIT_INPUTS} layout(location = 2) in mat4 modelview; layout(location = 6) in vec4 diffuse;`;
  useProgram(gl, `${inputs} void main() { ${PLACE} color = ${AMBIENT} + max(n.z, 0.0) * diffuse.rgb; }`, COLORED);
  loadCube(gl);
  createBuffer(gl, gl.ARRAY_BUFFER, instances, gl.DYNAMIC_DRAW);
  point(gl, 2, [4, 4, 4, 4, 4], 1);
  return {
    draw(frame): void {
      for (let i = 0; i < CUBES; i++) {
        mat4.fromRotation(matrices[i], ((frame + i) * Math.PI) / 180, axis);
        instances[20 * i + 12] = cellX(i);
        instances[20 * i + 13] = cellY(i);
        for (let channel = 0; channel < 3; channel++) instances[20 * i + 16 + channel] = PALETTE[i & 63][channel];
      }
      gl.bufferSubData(gl.ARRAY_BUFFER, 0, instances);
      gl.drawElementsInstanced(gl.TRIANGLES, 36, gl.UNSIGNED_SHORT, 0, CUBES);
    },
  };
}

function staticMeshes(gl: GL): Drawing {
  const program = useProgram(
    gl,
    `${LIT_INPUTS} uniform mat4 modelview; uniform vec4 directions[8], colors[8];
    void main() {
      ${PLACE}
      vec3 light = vec3(0);
      for (int i = 0; i < 8; i++) light += max(dot(n, directions[i].xyz), 0.0) * colors[i].rgb;
      color = min(${AMBIENT} + light * ${vec3Of(SURFACE_COLOR)}, 1.0);
    }`,
    COLORED,
  );
  gl.uniform4fv(
    gl.getUniformLocation(program, 'directions'),
    LIGHTS.flatMap(({ direction }) => direction),
  );
  gl.uniform4fv(
    gl.getUniformLocation(program, 'colors'),
    LIGHTS.flatMap(({ color }) => color),
  );
  const location = gl.getUniformLocation(program, 'modelview');
  const modelview = mat4.create();
  const meshes = [rippledGrid(0), rippledGrid(1)].map(({ vertices, indices }) => {
    const vertexArray = gl.createVertexArray();
    gl.bindVertexArray(vertexArray);
    createBuffer(gl, gl.ELEMENT_ARRAY_BUFFER, indices);
    createBuffer(gl, gl.ARRAY_BUFFER, vertices);
    point(gl, 0, [3, 3]);
    return { vertexArray, count: indices.length };
  });
  return {
    draw(frame): void {
      gl.uniformMatrix4fv(location, false, mat4.fromZRotation(modelview, (frame * Math.PI) / 180) as Float32Array);
      for (const { vertexArray, count } of meshes) {
        gl.bindVertexArray(vertexArray);
        gl.drawElements(gl.TRIANGLES, count, gl.UNSIGNED_INT, 0);
      }
    },
  };
}

/** The sprites are drawn in the order given, as they must be if they may overlap, from one buffer. */
function sprites(gl: GL): Drawing {
  const { length } = SPRITE_INDICES;
  const vertices = new Float32Array(SPRITE_FLOATS * SPRITES);
  useProgram(
    gl,
    'layout(location = 0) in vec4 vertex; out vec2 uv; void main() { uv = vertex.xy; gl_Position = vec4(vertex.zw, 0, 1); }',
    'in vec2 uv; uniform sampler2D image; out vec4 fragment; void main() { fragment = texture(image, uv); }',
  );
  const textures = Array.from({ length: TEXTURES }, (_, i) => {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, texelsOf(i));
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    return texture;
  });
  const indices = Uint16Array.from(
    { length: length * SPRITES },
    (_, i) => SPRITE_INDICES[i % length] + 9 * Math.floor(i / length),
  );
  createBuffer(gl, gl.ELEMENT_ARRAY_BUFFER, indices);
  createBuffer(gl, gl.ARRAY_BUFFER, vertices, gl.DYNAMIC_DRAW);
  point(gl, 0, [4]);
  gl.disable(gl.DEPTH_TEST);
  return {
    draw(frame): void {
      for (let sprite = 0; sprite < SPRITES; sprite++) writeSprite(sprite, frame, vertices, SPRITE_FLOATS * sprite);
      gl.bufferSubData(gl.ARRAY_BUFFER, 0, vertices);
      for (let sprite = 0; sprite < SPRITES; sprite++) {
        gl.bindTexture(gl.TEXTURE_2D, textures[sprite % TEXTURES]);
        gl.drawElements(gl.TRIANGLES, length, gl.UNSIGNED_SHORT, 2 * length * sprite);
      }
    },
  };
}

/** The program asked for a uniform between draws, so this keeps to that. */
function shadedCubes(gl: GL): Drawing {
  const program = useProgram(
    gl,
    `${LIT_INPUTS} uniform mat4 modelview; void main() { ${PLACE} color = n; }`,
    `in vec3 color; uniform vec4 tint; out vec4 fragment; void main() { fragment = ${AMBIENT} + max(color.z, 0.0) * tint; }`,
  );
  const [modelview, tint] = ['modelview', 'tint'].map((name) => gl.getUniformLocation(program, name));
  const [matrix, axis] = [new Float32Array(16), [1, 1, 0]];
  loadCube(gl);
  return {
    draw(frame): void {
      for (let i = 0; i < SHADED_CUBES; i++) {
        mat4.fromRotation(matrix, ((frame + i) * Math.PI) / 180, axis);
        matrix[12] = cellX(i);
        matrix[13] = cellY(i);
        gl.uniformMatrix4fv(modelview, false, matrix);
        gl.uniform4fv(tint, PALETTE[i & 63]);
        gl.drawElements(gl.TRIANGLES, 36, gl.UNSIGNED_SHORT, 0);
      }
    },
  };
}

function renderedTiles(gl: GL): Drawing {
  const corner =
    'out vec2 uv; void main() { uv = vec2(gl_VertexID & 1, gl_VertexID >> 1); gl_Position = vec4((uv - 0.5) * SIZE, 0, 1); }';
  const show = useProgram(
    gl,
    corner.replace('SIZE', '2.0'),
    'in vec2 uv; uniform sampler2D image; out vec4 fragment; void main() { fragment = texture(image, uv); }',
  );
  const paint = useProgram(
    gl,
    corner.replace('SIZE', '1.0'),
    'uniform vec4 tint; out vec4 fragment; void main() { fragment = tint; }',
  );
  const [tint, texture, framebuffer] = [
    gl.getUniformLocation(paint, 'tint'),
    gl.createTexture(),
    gl.createFramebuffer(),
  ];
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, TARGET_SIDE, TARGET_SIDE);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.disable(gl.DEPTH_TEST);
  return {
    draw(frame): void {
      for (let pass = 0; pass < TARGET_PASSES; pass++) {
        gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
        gl.viewport(0, 0, TARGET_SIDE, TARGET_SIDE);
        gl.clear(gl.COLOR_BUFFER_BIT);
        gl.useProgram(paint);
        gl.uniform4fv(tint, PALETTE[(pass + frame) & 63]);
        gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
        gl.bindFramebuffer(gl.FRAMEBUFFER, null);
        gl.viewport((pass & 3) * TARGET_SIDE, (pass >> 2) * TARGET_SIDE, TARGET_SIDE, TARGET_SIDE);
        gl.useProgram(show);
        gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
      }
    },
  };
}

const BY_HAND: Readonly<Record<number, (gl: GL) => Drawing>> = {
  1: surface,
  2: cubes,
  3: cubes,
  4: staticMeshes,
  5: sprites,
  8: shadedCubes,
  9: renderedTiles,
};

export function byHand(canvas: HTMLCanvasElement, workload: number): Drawing {
  const gl = canvas.getContext('webgl2', { alpha: false, antialias: false }) as GL;
  gl.enable(gl.DEPTH_TEST);
  gl.clearColor(...BACKGROUND);
  const drawing = BY_HAND[workload](gl);
  return {
    draw(frame): void {
      gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
      drawing.draw(frame);
    },
  };
}
