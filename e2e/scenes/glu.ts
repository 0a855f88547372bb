import {
  GL_INVALID_ENUM,
  GL_LIGHT_MODEL_TWO_SIDE,
  GL_MODELVIEW_MATRIX,
  GL_NEAREST,
  GL_PROJECTION_MATRIX,
  GL_RGBA,
  GL_STACK_OVERFLOW,
  GL_TEXTURE_2D,
  GL_TEXTURE_BASE_LEVEL,
  GL_TEXTURE_HEIGHT,
  GL_TEXTURE_WIDTH,
  GL_UNSIGNED_BYTE,
  glBegin,
  glDrawPixels,
  glEnd,
  glGetDoublev,
  glGetTexLevelParameteriv,
  glLightModeli,
  glRasterPos2f,
  glRotatef,
  glTexParameteri,
  glVertex3dv,
} from 'fixedgl';
import {
  GLU_FILL,
  GLU_FLAT,
  GLU_INSIDE,
  GLU_INTERIOR,
  GLU_INVALID_VALUE,
  GLU_LINE,
  GLU_NONE,
  GLU_OUTSIDE,
  GLU_POINT,
  GLU_SILHOUETTE,
  GLU_SMOOTH,
  GLU_TESS_BEGIN,
  GLU_TESS_BOUNDARY_ONLY,
  GLU_TESS_COMBINE,
  GLU_TESS_END,
  GLU_TESS_ERROR,
  GLU_TESS_TOLERANCE,
  GLU_TESS_VERTEX,
  GLU_TESS_WINDING_ODD,
  GLU_TESS_WINDING_RULE,
  gluBeginPolygon,
  gluBuild2DMipmaps,
  gluCylinder,
  gluDisk,
  gluEndPolygon,
  gluErrorString,
  gluLookAt,
  gluNewQuadric,
  gluNewTess,
  gluNextContour,
  gluOrtho2D,
  gluPartialDisk,
  gluPerspective,
  gluPickMatrix,
  gluProject,
  gluQuadricDrawStyle,
  gluQuadricNormals,
  gluQuadricOrientation,
  gluQuadricTexture,
  gluScaleImage,
  gluSphere,
  gluTessBeginContour,
  gluTessBeginPolygon,
  gluTessCallback,
  gluTessEndContour,
  gluTessEndPolygon,
  gluTessNormal,
  gluTessProperty,
  gluTessVertex,
  gluUnProject,
  gluUnProject4,
} from 'fixedgl/glu';
import { ask, cells, combinations, count, exact, litView, noise, noiseTexture, perspective, square } from './kit.js';

const SHAPES = {
  sphere: (quadric) => gluSphere(quadric, 1, 7, 5),
  cylinder: (quadric) => gluCylinder(quadric, 0.8, 0.4, 0.9, 7, 2),
  disk: (quadric) => gluDisk(quadric, 0, 1, 7, 2),
  'partial-disk': (quadric) => gluPartialDisk(quadric, 0.4, 1, 5, 2, 30, 230),
};

const STYLES = [
  ...combinations([GLU_FILL], [GLU_SMOOTH, GLU_FLAT, GLU_NONE], [GLU_OUTSIDE, GLU_INSIDE], [0, 1]),
  ...combinations([GLU_LINE, GLU_SILHOUETTE, GLU_POINT], [GLU_SMOOTH], [GLU_OUTSIDE], [0]),
];

const quadricScene = (draw) => () => {
  litView();
  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
  glRotatef(-40, 1, 0.4, 0);
  const quadric = gluNewQuadric();
  cells(STYLES, ([style, normals, orientation, isTextured]) => {
    gluQuadricDrawStyle(quadric, style);
    gluQuadricNormals(quadric, normals);
    gluQuadricOrientation(quadric, orientation);
    gluQuadricTexture(quadric, isTextured);
    if (isTextured) noiseTexture();
    draw(quadric);
  });
};

const STAR = count(5).map((i) => [0.9 * Math.sin(i * 0.8 * Math.PI), 0.9 * Math.cos(i * 0.8 * Math.PI), 0]);
const BOX = [
  [-0.6, -0.5, 0],
  [0.6, -0.5, 0],
  [0.6, 0.1, 0],
  [-0.6, 0.1, 0],
];

function drawingTessellator() {
  const tess = gluNewTess();
  gluTessCallback(tess, GLU_TESS_BEGIN, glBegin);
  gluTessCallback(tess, GLU_TESS_VERTEX, glVertex3dv);
  gluTessCallback(tess, GLU_TESS_END, glEnd);
  gluTessCallback(tess, GLU_TESS_COMBINE, (coords) => coords);
  return tess;
}

export default {
  ...Object.fromEntries(Object.entries(SHAPES).map(([name, draw]) => [name, quadricScene(draw)])),

  matrices: () =>
    [
      () => gluPerspective(50, 1.5, 0.5, 20),
      () => gluOrtho2D(-1, 3, 2, 7),
      () => gluLookAt(1, 2, 3, 0, 0.5, 0, 0.1, 1, 0),
      () => gluPickMatrix(30, 40, 5, 3, [10, 0, 100, 80]),
    ].map((multiply) => {
      multiply();
      return ask(16, glGetDoublev, GL_MODELVIEW_MATRIX);
    }),

  projection() {
    perspective();
    glRotatef(25, 1, 1, 0);
    const view = [
      ask(16, glGetDoublev, GL_MODELVIEW_MATRIX),
      ask(16, glGetDoublev, GL_PROJECTION_MATRIX),
      [5, 10, 100, 80],
    ];
    const outs = count(10).map(() => [0]);
    return [
      gluProject(0.3, -0.2, 0.5, ...view, ...outs.slice(0, 3)),
      gluUnProject(40, 30, 0.7, ...view, ...outs.slice(3, 6)),
      gluUnProject4(40, 30, 0.7, 2, ...view, 0.1, 0.9, ...outs.slice(6)),
      outs,
    ];
  },

  mipmaps() {
    return cells(
      combinations(
        [
          [16, 8],
          [13, 6],
          [5, 9],
        ],
        count(3),
      ),
      ([[width, height], level]) => {
        noiseTexture(GL_RGBA, 1, GL_NEAREST);
        const ramp = Uint8Array.from(
          count(4 * width * height),
          (i) => [(i / 4) % width, i / 4 / width, 9, 17][i & 3] * 15,
        );
        gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA, width, height, GL_RGBA, GL_UNSIGNED_BYTE, ramp);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, level);
        square();
        return [GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT].map((pname) =>
          ask(1, glGetTexLevelParameteriv, GL_TEXTURE_2D, level, pname),
        );
      },
    );
  },

  'scaled-images': exact(() => {
    cells(
      [
        [8, 6],
        [11, 7],
        [30, 25],
        [16, 12],
      ],
      ([width, height]) => {
        const scaled = new Uint8Array(4 * width * height);
        gluScaleImage(GL_RGBA, 16, 12, GL_UNSIGNED_BYTE, noise(768), width, height, GL_UNSIGNED_BYTE, scaled);
        glRasterPos2f(-0.875, -0.875);
        glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_BYTE, scaled);
      },
    );
  }),

  'winding-rules'() {
    const tess = drawingTessellator();
    gluTessNormal(tess, 0, 0, 1);
    cells(combinations(count(5), [0, 1]), ([rule, boundaryOnly]) => {
      gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ODD + rule);
      gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, boundaryOnly);
      gluTessBeginPolygon(tess, null);
      for (const contour of [STAR, BOX]) {
        gluTessBeginContour(tess);
        for (const point of contour) gluTessVertex(tess, point, point);
        gluTessEndContour(tess);
      }
      gluTessEndPolygon(tess);
    });
  },

  'old-tessellator-names-and-errors'() {
    const tess = drawingTessellator();
    const errors = [];
    gluTessCallback(tess, GLU_TESS_ERROR, (code) => errors.push(code));
    gluBeginPolygon(tess);
    for (const point of BOX) gluTessVertex(tess, point, point);
    gluNextContour(tess, GLU_INTERIOR);
    for (const point of BOX.map((corner) => corner.map((value) => value / 2))) gluTessVertex(tess, point, point);
    gluEndPolygon(tess);
    gluTessEndContour(tess);
    gluTessProperty(tess, GLU_TESS_TOLERANCE, 2);
    return errors;
  },

  strings: () =>
    [GL_INVALID_ENUM, GL_STACK_OVERFLOW, GLU_INVALID_VALUE].map((code) => [
      ...new TextEncoder().encode(gluErrorString(code)),
    ]),
};
