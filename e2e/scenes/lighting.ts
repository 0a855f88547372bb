import {
  GL_AMBIENT,
  GL_BACK,
  GL_CCW,
  GL_COLOR_MATERIAL,
  GL_CONSTANT_ATTENUATION,
  GL_CW,
  GL_DIFFUSE,
  GL_DITHER,
  GL_EMISSION,
  GL_FLAT,
  GL_FRONT,
  GL_FRONT_AND_BACK,
  GL_LIGHT0,
  GL_LIGHT_MODEL_AMBIENT,
  GL_LIGHT_MODEL_COLOR_CONTROL,
  GL_LIGHT_MODEL_LOCAL_VIEWER,
  GL_LIGHT_MODEL_TWO_SIDE,
  GL_LIGHTING,
  GL_LINEAR_ATTENUATION,
  GL_NORMALIZE,
  GL_POINTS,
  GL_POSITION,
  GL_QUADRATIC_ATTENUATION,
  GL_RESCALE_NORMAL,
  GL_SEPARATE_SPECULAR_COLOR,
  GL_SHININESS,
  GL_SINGLE_COLOR,
  GL_SPECULAR,
  GL_SPOT_CUTOFF,
  GL_SPOT_DIRECTION,
  GL_SPOT_EXPONENT,
  glColor3f,
  glColorMaterial,
  glEnable,
  glFrontFace,
  glGetLightfv,
  glLightf,
  glLightfv,
  glLightModelfv,
  glLightModeli,
  glMaterialf,
  glMaterialfv,
  glPopMatrix,
  glPushMatrix,
  glRotatef,
  glScalef,
  glShadeModel,
  glTexCoord2f,
} from 'fixedgl';
import {
  ask,
  block,
  BLUE,
  cells,
  combinations,
  count,
  enable,
  errorsOf,
  globe,
  litView,
  noiseTexture,
  perspective,
  primitive,
  PRIMITIVES,
  seeded,
  WHITE,
} from './kit.js';

function randomLighting(seed) {
  const random = seeded(seed);
  const color = (most) => [random(0, most), random(0, most), random(0, most), random(0.3, 1)];
  perspective();
  glEnable(GL_LIGHTING);
  cells(count(9), () => {
    for (const light of count(8).map((i) => GL_LIGHT0 + i)) {
      if (random() < 0.4) glEnable(light);
      const position = [random(-2, 2), random(-2, 2), random(1, 3), random.pick([0, 1, 1, 0.5])];
      glLightfv(light, GL_POSITION, position);
      glLightfv(
        light,
        GL_SPOT_DIRECTION,
        position.slice(0, 3).map((value) => random(-0.5, 0.5) - value),
      );
      glLightf(light, GL_SPOT_CUTOFF, position[3] && random() < 0.4 ? random(10, 60) : 180);
      glLightf(light, GL_SPOT_EXPONENT, random(0, 20));
      glLightf(light, random.pick([GL_LINEAR_ATTENUATION, GL_QUADRATIC_ATTENUATION]), random(0, 0.2));
      glLightfv(light, GL_AMBIENT, color(0.2));
      for (const pname of [GL_DIFFUSE, GL_SPECULAR]) glLightfv(light, pname, color(0.9));
    }
    for (const face of [GL_FRONT, GL_BACK]) {
      for (const pname of [GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR]) glMaterialfv(face, pname, color(1));
      glMaterialfv(face, GL_EMISSION, color(0.15));
      glMaterialf(face, GL_SHININESS, random(0, 60));
    }
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, random.pick([0, 1]));
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, random.pick([0, 1]));
    glColorMaterial(random.pick([GL_FRONT, GL_FRONT_AND_BACK]), random.pick([GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR]));
    enable(random.pick([GL_COLOR_MATERIAL, GL_DITHER]), random.pick([GL_NORMALIZE, GL_RESCALE_NORMAL, GL_DITHER]));
    glRotatef(random(0, 360), random(), random(), random());
    glScalef(random(0.7, 1), random(0.7, 1), random(0.7, 1));
    globe(11, (slice, stack) => glColor3f(slice / 11, stack / 8, 0.5));
  });
}

function variations(...changes) {
  return () => {
    litView();
    cells(changes, (change) => {
      change();
      globe(11);
    });
  };
}

const light =
  (pname, ...values) =>
  () =>
    glLightfv(GL_LIGHT0, pname, values);
const model =
  (pname, ...values) =>
  () =>
    glLightModelfv(pname, values);
const nearby = (pname, value) => () => {
  glLightfv(GL_LIGHT0, GL_POSITION, [0.5, 0.5, 2, 1]);
  glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, pname === GL_SPOT_EXPONENT ? 90 : 180);
  glLightf(GL_LIGHT0, pname, value);
};

export default {
  colors: variations(
    light(GL_AMBIENT, 1, 0, 1, 1),
    light(GL_DIFFUSE, 0, 1, 1, 1),
    light(GL_SPECULAR, 2, 0, 0, 1),
    light(GL_DIFFUSE, -1, 2, 1, 1),
  ),
  positions: variations(
    light(GL_POSITION, -1, 0, 0, 0),
    light(GL_POSITION, 0, 0, 0, 1),
    light(GL_POSITION, 1, 1, 1, 1),
    light(GL_POSITION, 1, 1, 1, 0.25),
  ),
  attenuation: variations(
    nearby(GL_CONSTANT_ATTENUATION, 0.5),
    nearby(GL_CONSTANT_ATTENUATION, 2),
    nearby(GL_LINEAR_ATTENUATION, 0.5),
    nearby(GL_QUADRATIC_ATTENUATION, 0.3),
  ),
  spotlights: variations(
    nearby(GL_SPOT_CUTOFF, 20),
    nearby(GL_SPOT_CUTOFF, 35),
    nearby(GL_SPOT_EXPONENT, 0),
    nearby(GL_SPOT_EXPONENT, 16),
  ),
  model: variations(
    model(GL_LIGHT_MODEL_AMBIENT, 2, 1, 3, 1),
    model(GL_LIGHT_MODEL_LOCAL_VIEWER, 1),
    model(GL_LIGHT_MODEL_TWO_SIDE, 1),
    () => glShadeModel(GL_FLAT),
  ),

  'eight-lights'() {
    litView();
    for (const i of count(8)) {
      glEnable(GL_LIGHT0 + i);
      glLightfv(GL_LIGHT0 + i, GL_POSITION, [3 * Math.cos(i * 0.8), 3 * Math.sin(i * 0.8), 1, i & 1]);
      glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, [0.4 * (i & 1), 0.3 * (i & 2), 0.4 * (i & 4), 1]);
    }
    globe();
  },

  'fixed-in-eye-space'() {
    litView();
    glPushMatrix();
    glRotatef(70, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, [0, 0, 3, 1]);
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, [0, 0.1, -1]);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 18);
    glPopMatrix();
    globe();
    return [ask(4, glGetLightfv, GL_LIGHT0, GL_POSITION), ask(3, glGetLightfv, GL_LIGHT0, GL_SPOT_DIRECTION)];
  },

  'normal-scaling'() {
    litView();
    const scales = [
      [0.6, 0.6, 0.6],
      [1, 0.5, 0.8],
      [-1, 1, 0.7],
    ];
    cells(combinations([GL_DITHER, GL_NORMALIZE, GL_RESCALE_NORMAL], scales), ([capability, scale]) => {
      glEnable(capability);
      glScalef(...scale);
      globe();
    });
  },

  'separate-specular'() {
    litView();
    noiseTexture();
    cells([GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR], (control) => {
      glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, control);
      globe(16, (slice, stack) => glTexCoord2f(slice / 16, stack / 8));
    });
  },

  'side-of-each-primitive'() {
    litView();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glMaterialfv(GL_BACK, GL_EMISSION, BLUE);
    cells(combinations(PRIMITIVES, [GL_CCW, GL_CW]), ([mode, winding]) => {
      glFrontFace(winding);
      primitive(mode);
    });
  },

  errors: () =>
    errorsOf(
      () => glLightf(GL_LIGHT0 + 8, GL_SPOT_CUTOFF, 1),
      () => glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91),
      () => glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 129),
      () => glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1),
      () => glLightfv(GL_LIGHT0, GL_EMISSION, WHITE),
      () => glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_FLAT),
      () => block(GL_POINTS, () => glLightfv(GL_LIGHT0, GL_DIFFUSE, WHITE)),
    ),

  ...Object.fromEntries(count(8).map((seed) => [`random-${seed}`, () => randomLighting(seed + 1)])),
};
