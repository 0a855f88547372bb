import {
  GL_CULL_FACE,
  GL_DEPTH_TEST,
  GL_FLAT,
  GL_LIGHT0,
  GL_LIGHTING,
  GL_NORMALIZE,
  GL_POSITION,
  glDisable,
  glLightfv,
  glOrtho,
  glRotatef,
  glScalef,
  glShadeModel,
  glTranslatef,
  glWindowPos2i,
} from 'fixedgl';
import {
  GLUT_BITMAP_8_BY_13,
  GLUT_BITMAP_9_BY_15,
  GLUT_BITMAP_HELVETICA_10,
  GLUT_BITMAP_HELVETICA_12,
  GLUT_BITMAP_HELVETICA_18,
  GLUT_BITMAP_TIMES_ROMAN_10,
  GLUT_BITMAP_TIMES_ROMAN_24,
  GLUT_STROKE_MONO_ROMAN,
  GLUT_STROKE_ROMAN,
  glutBitmapHeight,
  glutBitmapLength,
  glutBitmapString,
  glutBitmapWidth,
  glutSolidCone,
  glutSolidCube,
  glutSolidCylinder,
  glutSolidDodecahedron,
  glutSolidIcosahedron,
  glutSolidOctahedron,
  glutSolidRhombicDodecahedron,
  glutSolidSierpinskiSponge,
  glutSolidSphere,
  glutSolidTeapot,
  glutSolidTetrahedron,
  glutSolidTorus,
  glutStrokeHeight,
  glutStrokeString,
  glutStrokeWidth,
  glutWireCone,
  glutWireCube,
  glutWireCylinder,
  glutWireDodecahedron,
  glutWireIcosahedron,
  glutWireOctahedron,
  glutWireRhombicDodecahedron,
  glutWireSierpinskiSponge,
  glutWireSphere,
  glutWireTeapot,
  glutWireTetrahedron,
  glutWireTorus,
} from 'fixedgl/glut';
import { cells, count, enable, exact, litView, noiseTexture, perspective } from './kit.js';

const SHAPES = {
  sphere: [glutSolidSphere, glutWireSphere, 1, 9, 6],
  cone: [glutSolidCone, glutWireCone, 0.8, 1, 9, 3],
  cylinder: [glutSolidCylinder, glutWireCylinder, 0.6, 0.9, 9, 2],
  torus: [glutSolidTorus, glutWireTorus, 0.3, 0.7, 7, 10],
  cube: [glutSolidCube, glutWireCube, 1.2],
  tetrahedron: [glutSolidTetrahedron, glutWireTetrahedron],
  octahedron: [glutSolidOctahedron, glutWireOctahedron],
  dodecahedron: [glutSolidDodecahedron, glutWireDodecahedron],
  icosahedron: [glutSolidIcosahedron, glutWireIcosahedron],
  'rhombic-dodecahedron': [glutSolidRhombicDodecahedron, glutWireRhombicDodecahedron],
  sponge: [glutSolidSierpinskiSponge, glutWireSierpinskiSponge, 1, [0, 0.1, 0], 1],
  teapot: [glutSolidTeapot, glutWireTeapot, 0.65],
};

/** The solid from two sides with its back faces culled, and the wire shape's outline. */
const shapeScene =
  ([solid, wire, ...args]) =>
  () => {
    litView();
    enable(GL_NORMALIZE, GL_CULL_FACE);
    if (solid === glutSolidDodecahedron) glScalef(0.6, 0.6, 0.6);
    cells([35, 160, 35], (angle, i) => {
      glRotatef(angle, 1, 0.6, 0.1);
      if (i === 2) glDisable(GL_LIGHTING);
      (i < 2 ? solid : wire)(...args);
    });
  };

const BITMAP_FONTS = [
  GLUT_BITMAP_8_BY_13,
  GLUT_BITMAP_9_BY_15,
  GLUT_BITMAP_TIMES_ROMAN_10,
  GLUT_BITMAP_TIMES_ROMAN_24,
  GLUT_BITMAP_HELVETICA_10,
  GLUT_BITMAP_HELVETICA_12,
  GLUT_BITMAP_HELVETICA_18,
];
const PRINTABLE = count(95).map((i) => i + 32);

export default {
  ...Object.fromEntries(Object.entries(SHAPES).map(([name, shape]) => [name, shapeScene(shape)])),

  'textured-teapot'() {
    perspective();
    noiseTexture();
    glRotatef(30, 1, 0, 0);
    glutSolidTeapot(0.7);
  },

  'bitmap-fonts': exact(() =>
    BITMAP_FONTS.map((font, row) => {
      glWindowPos2i(2, 6 + 17 * row);
      // freeglut has an older edition of the X fonts, in which a few glyphs, such as 7, ! and f, differ by some pixels.
      glutBitmapString(font, 'Quag 14, ox');
      return [
        glutBitmapHeight(font),
        glutBitmapLength(font, 'one\nlonger'),
        PRINTABLE.map((code) => glutBitmapWidth(font, code)),
      ];
    }),
  ),

  'flat-shaded'() {
    const shapes = [
      () => glutSolidSphere(0.9, 8, 6),
      () => glutSolidTorus(0.3, 0.6, 6, 8),
      () => glutSolidCone(0.7, 0.9, 7, 2),
      () => glutSolidCylinder(0.6, 0.6, 7, 2),
    ];
    enable(GL_LIGHTING, GL_LIGHT0, GL_DEPTH_TEST);
    glLightfv(GL_LIGHT0, GL_POSITION, [1, 0.5, 0.5, 0]);
    glShadeModel(GL_FLAT);
    glOrtho(-1, 1, -1, 1, -1, 1);
    glRotatef(-40, 1, 0.2, 0);
    cells(shapes, (draw) => draw());
  },

  'flat-shaded-under-a-near-light'() {
    const shapes = [
      () => glutSolidCube(1.2),
      glutSolidTetrahedron,
      glutSolidOctahedron,
      () => (glScalef(0.55, 0.55, 0.55), glutSolidDodecahedron()),
      glutSolidIcosahedron,
      glutSolidRhombicDodecahedron,
      () => glutSolidTeapot(0.6),
      () => (glRotatef(-70, 1, 0, 0), glutSolidTeapot(0.6)),
    ];
    enable(GL_LIGHTING, GL_LIGHT0, GL_DEPTH_TEST, GL_NORMALIZE);
    glShadeModel(GL_FLAT);
    cells(shapes, (draw) => {
      glLightfv(GL_LIGHT0, GL_POSITION, [0.3, 0.5, -1.6, 1]);
      glRotatef(-30, 1, 0.6, 0);
      draw();
    });
  },

  'proportional-stroke-font'() {
    glTranslatef(-0.95, 0, 0);
    glScalef(0.004, 0.004, 1);
    glutStrokeString(GLUT_STROKE_ROMAN, 'Till 4 NE');
    return count(95).map((i) => glutStrokeWidth(GLUT_STROKE_ROMAN, 32 + i));
  },

  'stroke-font'() {
    glTranslatef(-0.95, 0.3, 0);
    glScalef(0.0035, 0.0035, 1);
    glutStrokeString(GLUT_STROKE_MONO_ROMAN, 'AHNE\nT4LZ');
    return [glutStrokeHeight(GLUT_STROKE_ROMAN), glutStrokeWidth(GLUT_STROKE_MONO_ROMAN, 65)];
  },
};
