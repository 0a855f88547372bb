// Random steps of a program that draws something. Each is a few calls that a display list can hold.

import fc from 'fast-check';
import * as gl from '../../src/constants.js';

const real = (low, high) => fc.integer({ min: 0, max: 97 }).map((i) => low + ((high - low) * i) / 97);
const named = (names) => fc.constantFrom(...names.split(' ').map((name) => gl[`GL_${name}`]));
const several = (length, item) => fc.array(item, { minLength: length, maxLength: length });
const call = (name, ...args) =>
  fc.tuple(fc.constant(name), ...args.map((each) => (each instanceof fc.Arbitrary ? each : fc.constant(each))));
const step = (name, ...args) => call(name, ...args).map((only) => [only]);

const unit = real(0, 1);
const signed = real(-0.93, 0.95);
const color = several(4, unit);
const face = named('FRONT BACK FRONT_AND_BACK');
const light = named('LIGHT0 LIGHT1');
const comparison = named('LESS LEQUAL GREATER GEQUAL NOTEQUAL ALWAYS');
const factor = named('ZERO ONE SRC_COLOR SRC_ALPHA ONE_MINUS_SRC_ALPHA DST_COLOR');
const materialColor = named('AMBIENT DIFFUSE SPECULAR EMISSION AMBIENT_AND_DIFFUSE');
const capability = named(
  'LIGHTING LIGHTING LIGHT0 LIGHT1 NORMALIZE DEPTH_TEST BLEND CULL_FACE FOG TEXTURE_2D ALPHA_TEST CLIP_PLANE0 SCISSOR_TEST STENCIL_TEST TEXTURE_GEN_S',
);

const attribute = fc.oneof(
  call('glColor4fv', color),
  call('glNormal3f', signed, signed, signed),
  call('glTexCoord2f', unit, unit),
  // Inside a block, Mesa can take a back material's colour indexes for its colour.
  call('glMaterialfv', gl.GL_FRONT, materialColor, color),
);

const drawing = (modes) =>
  fc
    .tuple(
      named(modes),
      fc.array(fc.tuple(fc.array(attribute, { maxLength: 2 }), call('glVertex3f', signed, signed, signed)), {
        minLength: 3,
        maxLength: 6,
      }),
    )
    .map(([mode, vertices]) => [
      ['glBegin', mode],
      ...vertices.flatMap(([attributes, vertex]) => [...attributes, vertex]),
      ['glEnd'],
    ]);

const texture = fc
  .tuple(named('RGB RGBA LUMINANCE ALPHA INTENSITY'), several(16, fc.nat(255)))
  .map(([format, bytes]) => [
    ['glTexParameteri', gl.GL_TEXTURE_2D, gl.GL_TEXTURE_MIN_FILTER, gl.GL_LINEAR],
    ['glTexImage2D', gl.GL_TEXTURE_2D, 0, format, 2, 2, 0, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, { bytes }],
  ]);

/** Changes to what `glPushAttrib` saves. */
export const attributeChange = fc.oneof(
  { weight: 8, arbitrary: step('glEnable', capability) },
  { weight: 2, arbitrary: step('glDisable', capability) },
  attribute.map((only) => [only]),
  step('glMaterialfv', face, materialColor, color),
  step('glLightf', light, named('LINEAR_ATTENUATION QUADRATIC_ATTENUATION SPOT_EXPONENT'), real(0, 3)),
  step('glLightf', light, gl.GL_SPOT_CUTOFF, real(20, 90)),
  step('glLightModelfv', gl.GL_LIGHT_MODEL_AMBIENT, color),
  step('glFogi', gl.GL_FOG_MODE, named('LINEAR EXP EXP2')),
  step('glTexGeni', gl.GL_S, gl.GL_TEXTURE_GEN_MODE, named('OBJECT_LINEAR EYE_LINEAR SPHERE_MAP NORMAL_MAP')),
  step(
    'glTexParameteri',
    gl.GL_TEXTURE_2D,
    gl.GL_TEXTURE_WRAP_S,
    named('REPEAT CLAMP CLAMP_TO_BORDER MIRRORED_REPEAT'),
  ),
  step('glBlendEquation', named('FUNC_ADD FUNC_SUBTRACT MIN MAX')),
  step('glCullFace', face),
  step('glMaterialf', face, gl.GL_SHININESS, real(0, 40)),
  // Mesa can miss the start of tracking, until the colour changes.
  fc.tuple(
    call('glColorMaterial', named('FRONT FRONT_AND_BACK'), materialColor),
    call('glEnable', gl.GL_COLOR_MATERIAL),
    call('glColor4f', real(0.01, 0.99), unit, unit, unit),
  ),
  step('glDisable', gl.GL_COLOR_MATERIAL),
  step('glLightfv', light, named('AMBIENT DIFFUSE SPECULAR'), color),
  step('glLightfv', light, gl.GL_POSITION, fc.tuple(signed, signed, real(0.5, 2), fc.nat(1))),
  step('glLightModeli', named('LIGHT_MODEL_TWO_SIDE LIGHT_MODEL_LOCAL_VIEWER'), fc.nat(1)),
  step('glShadeModel', named('FLAT SMOOTH')),
  step('glFrontFace', named('CW CCW')),
  step('glDepthFunc', comparison),
  step('glBlendFunc', factor, factor),
  step('glAlphaFunc', comparison, unit),
  step('glStencilFunc', comparison, fc.nat(2), 255),
  step('glStencilOp', gl.GL_KEEP, gl.GL_KEEP, named('INCR REPLACE INVERT')),
  step('glColorMask', fc.nat(1), fc.nat(1), 1, 1),
  step('glScissor', fc.nat(20), fc.nat(20), 40, 40),
  step('glClipPlane', gl.GL_CLIP_PLANE0, several(4, signed)),
  step('glFogfv', gl.GL_FOG_COLOR, color),
  step('glBindTexture', gl.GL_TEXTURE_2D, fc.nat(1)),
  step('glTexEnvi', gl.GL_TEXTURE_ENV, gl.GL_TEXTURE_ENV_MODE, named('MODULATE REPLACE ADD BLEND')),
);

/** A camera among the vertices, so that some are behind the eye. */
const camera = real(0.05, 0.4).map((near) => [
  ['glMatrixMode', gl.GL_PROJECTION],
  ['glLoadIdentity'],
  ['glFrustum', -near, near, -near, near, near, 20],
  ['glTranslatef', 0, 0, -0.5],
  ['glMatrixMode', gl.GL_MODELVIEW],
]);

const extremeTriangle = fc
  .tuple(several(2, several(3, signed)), several(3, signed), fc.constantFrom(0, 1e-3, 1e-6))
  .map(([near, far, w]) => [
    ['glBegin', gl.GL_TRIANGLES],
    ...near.map((corner) => ['glVertex3f', ...corner]),
    ['glVertex4f', ...far, w],
    ['glEnd'],
  ]);

/** Ways to rasterize and to clip. */
const rasterization = fc.oneof(
  camera,
  step('glViewport', fc.nat(16), fc.nat(16), 40, 40),
  step('glLineWidth', fc.constantFrom(1, 3, 5)),
  step('glPointSize', fc.constantFrom(1, 4, 7)),
  step('glPolygonMode', gl.GL_FRONT_AND_BACK, named('FILL LINE POINT')),
  step('glLineStipple', fc.constantFrom(3, 5), 0x0f0f),
  step('glEnable', named('CLIP_PLANE0 CLIP_PLANE1 LINE_STIPPLE LINE_SMOOTH POINT_SMOOTH')),
  step('glClipPlane', named('CLIP_PLANE0 CLIP_PLANE1'), several(4, signed)),
  step('glColor4fv', color),
);

/** Steps for comparing where primitives land. Without tests and lighting, a pixel's difference does not spread. */
export const shapeStep = fc.oneof(
  { weight: 6, arbitrary: rasterization },
  { weight: 3, arbitrary: drawing('POINTS LINES LINE_STRIP LINE_LOOP TRIANGLES TRIANGLE_FAN') },
  extremeTriangle,
);

/** Steps whose picture the specification fixes closely enough to compare with Mesa's. */
export const portableStep = fc.oneof(
  { weight: 8, arbitrary: attributeChange },
  { weight: 5, arbitrary: drawing('TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN') },
  texture,
  step('glRotatef', real(-40, 40), signed, signed, 1),
  step('glScalef', real(0.7, 1), real(0.7, 1), real(0.7, 1)),
);

export const sensibleStep = fc.oneof(
  { weight: 12, arbitrary: portableStep },
  { weight: 3, arbitrary: drawing('POINTS LINES LINE_LOOP QUADS QUAD_STRIP POLYGON') },
  step('glEnable', named('LINE_STIPPLE COLOR_LOGIC_OP')),
  fc.oneof(step('glLineWidth', real(1, 4)), step('glLogicOp', named('XOR OR')), step('glLineStipple', 2, 0x3333)),
  step('glPolygonMode', gl.GL_FRONT_AND_BACK, named('FILL LINE')),
  fc.tuple(signed, signed, several(8, fc.nat(255))).map(([x, y, bytes]) => [
    ['glRasterPos2f', x, y],
    ['glBitmap', 16, 2, 0, 0, 0, 0, { bytes }],
  ]),
);

export const programOf = (each) => fc.array(each, { maxLength: 40, size: 'max' });
