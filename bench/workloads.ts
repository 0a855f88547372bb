// The workloads, as a port to TypeScript would have them. `scale` multiplies the work in a frame.

import {
  createContext,
  GL_ARRAY_BUFFER,
  GL_COLOR_BUFFER_BIT,
  GL_COMPILE,
  GL_DEPTH_BUFFER_BIT,
  GL_DEPTH_TEST,
  GL_DIFFUSE,
  GL_ELEMENT_ARRAY_BUFFER,
  GL_FLOAT,
  GL_FRONT,
  GL_LIGHT0,
  GL_LIGHTING,
  GL_LINEAR,
  GL_N3F_V3F,
  GL_POSITION,
  GL_QUADS,
  GL_RGBA,
  GL_STATIC_DRAW,
  GL_TEXTURE_2D,
  GL_TEXTURE_COORD_ARRAY,
  GL_TEXTURE_MIN_FILTER,
  GL_TRIANGLE_STRIP,
  GL_TRIANGLES,
  GL_UNSIGNED_BYTE,
  GL_UNSIGNED_INT,
  GL_UNSIGNED_SHORT,
  GL_VERTEX_ARRAY,
  glBegin,
  glBindBuffer,
  glBindTexture,
  glBufferData,
  glCallList,
  glClear,
  glClearColor,
  glDeleteLists,
  glDeleteTextures,
  glDrawElements,
  glEnable,
  glEnableClientState,
  glEnd,
  glEndList,
  glGenLists,
  glGenTextures,
  glInterleavedArrays,
  glLightfv,
  glLoadIdentity,
  glMaterialfv,
  glNewList,
  glNormal3f,
  glPopMatrix,
  glPushMatrix,
  glRotatef,
  glTexCoordPointer,
  glTexImage2D,
  glTexParameteri,
  glTranslatef,
  type GLuint,
  glVertex2f,
  glVertex3f,
  glVertexPointer,
  glViewport,
  glWindowPos2i,
  GL_COLOR_ATTACHMENT0,
  GL_FRAMEBUFFER,
  GL_NEAREST,
  glBindFramebuffer,
  glColor3f,
  glColor4fv,
  glDisable,
  glFramebufferTexture2D,
  glGetUniformLocation,
  glRectf,
  glTexCoord2f,
  glUniform4fv,
  glUseProgram,
} from 'fixedgl';
import { GLUT_BITMAP_TIMES_ROMAN_10, glutBitmapCharacter } from 'fixedgl/glut';
import {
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
  AMBIENT,
  SHADED_CUBES,
  TARGET_PASSES,
  TARGET_SIDE,
} from './scene.js';
import { buildProgram } from '../demo/common/shaders.js';

function lightUp(): void {
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glMaterialfv(GL_FRONT, GL_DIFFUSE, SURFACE_COLOR);
}

function surface(scale: number): Drawing {
  const strips = STRIPS * scale;
  lightUp();
  return {
    draw(frame): void {
      for (let strip = 0; strip < strips; strip++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (let i = 0; i < 2 * STRIP_COLUMNS; i++) {
          const row = strip + (i & 1);
          const slope = 0.6 * WAVE[((i >> 1) + row + frame) & 1023];
          glNormal3f(slope, 0, 1 - 0.5 * slope * slope);
          glVertex3f((i >> 1) / 100 - 1, (2 * row) / strips - 1, 0.1 * slope);
        }
        glEnd();
      }
    },
  };
}

function cube(): void {
  glBegin(GL_QUADS);
  for (let at = 0; at < CUBE.length; at += 6) {
    if (at % 24 === 0) glNormal3f(CUBE[at], CUBE[at + 1], CUBE[at + 2]);
    glVertex3f(CUBE[at + 3], CUBE[at + 4], CUBE[at + 5]);
  }
  glEnd();
}

function cubes(scale: number, list: GLuint = 0): Drawing {
  lightUp();
  return {
    draw(frame): void {
      for (let i = 0; i < CUBES * scale; i++) {
        glPushMatrix();
        glTranslatef(cellX(i), cellY(i), 0);
        glRotatef(frame + i, 1, 1, 0);
        glMaterialfv(GL_FRONT, GL_DIFFUSE, PALETTE[i & 63]);
        if (list === 0) cube();
        else glCallList(list);
        glPopMatrix();
      }
    },
  };
}

function listOf(record: () => void): GLuint {
  const list = glGenLists(1);
  glNewList(list, GL_COMPILE);
  record();
  glEndList();
  return list;
}

function staticMeshes(): Drawing {
  const [upper, lower] = [rippledGrid(0), rippledGrid(1)];
  lightUp();
  LIGHTS.forEach(({ direction, color }, i) => {
    glEnable(GL_LIGHT0 + i);
    glLightfv(GL_LIGHT0 + i, GL_POSITION, direction);
    glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, color);
  });
  glInterleavedArrays(GL_N3F_V3F, 0, upper.vertices);
  const list = listOf(() => glDrawElements(GL_TRIANGLES, upper.indices.length, GL_UNSIGNED_INT, upper.indices));
  glBindBuffer(GL_ARRAY_BUFFER, 1);
  glBufferData(GL_ARRAY_BUFFER, lower.vertices.byteLength, lower.vertices, GL_STATIC_DRAW);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, lower.indices.byteLength, lower.indices, GL_STATIC_DRAW);
  glInterleavedArrays(GL_N3F_V3F, 0, 0);
  return {
    draw(frame): void {
      glLoadIdentity();
      glRotatef(frame, 0, 0, 1);
      glCallList(list);
      glDrawElements(GL_TRIANGLES, lower.indices.length, GL_UNSIGNED_INT, 0);
    },
  };
}

function sprites(scale: number): Drawing {
  const vertices = new Float32Array(SPRITE_FLOATS);
  const positions = vertices.subarray(2);
  for (let texture = 0; texture < TEXTURES; texture++) {
    glBindTexture(GL_TEXTURE_2D, texture + 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texelsOf(texture));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  }
  glEnable(GL_TEXTURE_2D);
  glEnableClientState(GL_VERTEX_ARRAY);
  glEnableClientState(GL_TEXTURE_COORD_ARRAY);
  return {
    draw(frame): void {
      for (let sprite = 0; sprite < SPRITES * scale; sprite++) {
        writeSprite(sprite % SPRITES, frame, vertices, 0);
        glBindTexture(GL_TEXTURE_2D, (sprite % TEXTURES) + 1);
        glTexCoordPointer(2, GL_FLOAT, 16, vertices);
        glVertexPointer(2, GL_FLOAT, 16, positions);
        glDrawElements(GL_TRIANGLES, SPRITE_INDICES.length, GL_UNSIGNED_SHORT, SPRITE_INDICES);
      }
    },
  };
}

function text(scale: number): Drawing {
  return {
    draw(frame): void {
      for (let line = 0; line < 50 * scale; line++) {
        glWindowPos2i(2, 4 + 10 * (line % 50));
        for (let i = 0; i < 100; i++) glutBitmapCharacter(GLUT_BITMAP_TIMES_ROMAN_10, 97 + ((line + i + frame) % 26));
      }
    },
  };
}

function materialPerVertex(scale: number): Drawing {
  lightUp();
  return {
    draw(frame): void {
      glBegin(GL_TRIANGLES);
      for (let i = 0; i < 30_000 * scale; i++) {
        const triangle = Math.floor(i / 3) % 10_000;
        glMaterialfv(GL_FRONT, GL_DIFFUSE, PALETTE[(i + frame) & 63]);
        glVertex2f(
          ((triangle % 100) + (i % 3 === 1 ? 1 : 0)) / 50 - 1,
          (Math.floor(triangle / 100) + (i % 3 === 2 ? 1 : 0)) / 50 - 1,
        );
      }
      glEnd();
    },
  };
}

function shadedCubes(scale: number): Drawing {
  const list = listOf(cube);
  const { program } = buildProgram(
    'varying vec3 n; void main() { n = gl_NormalMatrix * gl_Normal; gl_Position = ftransform(); }',
    `uniform vec4 tint; varying vec3 n; void main() { gl_FragColor = ${AMBIENT} + max(n.z, 0.0) * tint; }`,
  );
  glEnable(GL_DEPTH_TEST);
  glUseProgram(program);
  return {
    draw(frame): void {
      const tint = glGetUniformLocation(program, 'tint');
      for (let i = 0; i < SHADED_CUBES * scale; i++) {
        glLoadIdentity();
        glTranslatef(cellX(i), cellY(i), 0);
        glRotatef(frame + i, 1, 1, 0);
        glUniform4fv(tint, 1, PALETTE[i & 63]);
        glCallList(list);
      }
    },
  };
}

function renderedTiles(scale: number): Drawing {
  glBindTexture(GL_TEXTURE_2D, 1);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, TARGET_SIDE, TARGET_SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, null);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glBindFramebuffer(GL_FRAMEBUFFER, 1);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  return {
    draw(frame): void {
      for (let pass = 0; pass < TARGET_PASSES * scale; pass++) {
        glBindFramebuffer(GL_FRAMEBUFFER, 1);
        glViewport(0, 0, TARGET_SIDE, TARGET_SIDE);
        glClear(GL_COLOR_BUFFER_BIT);
        glColor4fv(PALETTE[(pass + frame) & 63]);
        glRectf(-0.5, -0.5, 0.5, 0.5);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        glViewport((pass & 3) * TARGET_SIDE, ((pass >> 2) & 3) * TARGET_SIDE, TARGET_SIDE, TARGET_SIDE);
        glEnable(GL_TEXTURE_2D);
        glColor3f(1, 1, 1);
        glBegin(GL_TRIANGLE_STRIP);
        for (let corner = 0; corner < 4; corner++) {
          glTexCoord2f(corner & 1, corner >> 1);
          glVertex2f(2 * (corner & 1) - 1, (corner & 2) - 1);
        }
        glEnd();
        glDisable(GL_TEXTURE_2D);
      }
    },
  };
}

/** Not timed: it makes and deletes a list and a texture in every frame, to show that memory stays flat. */
function churn(): Drawing {
  const names = new Uint32Array(1);
  glEnable(GL_TEXTURE_2D);
  glViewport(0, 0, 8, 8);
  return {
    draw(frame): void {
      const list = listOf(() => {
        for (let i = 0; i < 12; i++) cube();
      });
      glGenTextures(1, names);
      glBindTexture(GL_TEXTURE_2D, names[0]);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texelsOf(frame));
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
      glCallList(list);
      glDeleteLists(list, 1);
      glDeleteTextures(1, names);
    },
  };
}

const WORKLOADS: readonly ((scale: number) => Drawing)[] = [
  churn,
  surface,
  cubes,
  (scale): Drawing => cubes(scale, listOf(cube)),
  staticMeshes,
  sprites,
  text,
  materialPerVertex,
  shadedCubes,
  renderedTiles,
];

export function onFixedgl(canvas: HTMLCanvasElement, workload: number, scale: number): Drawing {
  const context = createContext(canvas, { manualSwap: true });
  const drawing = WORKLOADS[workload](scale);
  glClearColor(...BACKGROUND);
  return {
    draw(frame): void {
      glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
      drawing.draw(frame);
      context.swapBuffers();
    },
  };
}
