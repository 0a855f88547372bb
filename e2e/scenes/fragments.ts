import {
  GL_ACCUM,
  GL_ACCUM_BUFFER_BIT,
  GL_ADD,
  GL_ALPHA_TEST,
  GL_ALWAYS,
  GL_BLEND,
  GL_CLEAR,
  GL_CLIP_PLANE0,
  GL_CLIP_PLANE2,
  GL_COLOR_BUFFER_BIT,
  GL_COLOR_LOGIC_OP,
  GL_CONSTANT_COLOR,
  GL_DECR_WRAP,
  GL_DEPTH_BUFFER_BIT,
  GL_DEPTH_TEST,
  GL_DST_ALPHA,
  GL_EQUAL,
  GL_EXP,
  GL_EXP2,
  GL_FOG,
  GL_FOG_COLOR,
  GL_FOG_DENSITY,
  GL_FOG_END,
  GL_FOG_MODE,
  GL_FOG_START,
  GL_FUNC_ADD,
  GL_FUNC_REVERSE_SUBTRACT,
  GL_FUNC_SUBTRACT,
  GL_GREATER,
  GL_INCR,
  GL_INVERT,
  GL_KEEP,
  GL_LESS,
  GL_LINE_LOOP,
  GL_LINEAR,
  GL_MAX,
  GL_MIN,
  GL_MULT,
  GL_NEVER,
  GL_ONE,
  GL_QUERY_RESULT,
  GL_REPLACE,
  GL_RETURN,
  GL_SAMPLES_PASSED,
  GL_SCISSOR_TEST,
  GL_SRC_ALPHA,
  GL_SRC_COLOR,
  GL_STENCIL_BUFFER_BIT,
  GL_STENCIL_TEST,
  GL_XOR,
  GL_ZERO,
  glAccum,
  glAlphaFunc,
  glBeginQuery,
  glBlendColor,
  glBlendEquation,
  glBlendFunc,
  glBlendFuncSeparate,
  glClear,
  glClearAccum,
  glClearColor,
  glClearDepth,
  glClearStencil,
  glClipPlane,
  glColor4ub,
  glColorMask,
  glDepthFunc,
  glDepthRange,
  glEnable,
  glEndQuery,
  glFogf,
  glFogfv,
  glFogi,
  glGetClipPlane,
  glGetQueryObjectuiv,
  glLineWidth,
  glLogicOp,
  glPopMatrix,
  glPushMatrix,
  glRectf,
  glRotatef,
  glScalef,
  glScissor,
  glStencilFunc,
  glStencilOp,
} from 'fixedgl';
import {
  ask,
  BLUE,
  cells,
  combinations,
  CORNER_COLORS,
  count,
  exact,
  globe,
  GREEN,
  litView,
  perspective,
  primitive,
  RED,
  square,
} from './kit.js';

const FACTORS = [
  GL_ZERO,
  GL_ONE,
  ...count(8).map((i) => GL_SRC_COLOR + i),
  ...count(4).map((i) => GL_CONSTANT_COLOR + i),
];
const COMPARISONS = count(8).map((i) => GL_NEVER + i);

function overlaid(items, change) {
  cells(items, (item) => {
    square(0, 1, CORNER_COLORS);
    change(item);
    glRotatef(90, 0, 0, 1);
    square(0, 1, CORNER_COLORS);
  });
}

function crossingSquares() {
  for (const [angle, color] of [
    [30, RED],
    [-30, BLUE],
  ]) {
    glPushMatrix();
    glRotatef(angle, 0.3, 1, 0);
    square(0, 1, [color, color, color, color]);
    glPopMatrix();
  }
}

export default {
  fog() {
    perspective();
    glEnable(GL_FOG);
    glFogfv(GL_FOG_COLOR, GREEN);
    glFogf(GL_FOG_DENSITY, 0.3);
    glFogf(GL_FOG_START, 2);
    glFogf(GL_FOG_END, 4);
    cells([GL_LINEAR, GL_EXP, GL_EXP2], (mode) => {
      glFogi(GL_FOG_MODE, mode);
      crossingSquares();
    });
  },

  'alpha-test'() {
    glEnable(GL_ALPHA_TEST);
    cells(COMPARISONS, (func) => {
      glAlphaFunc(func, 0.6);
      square(0, 1, CORNER_COLORS);
    });
  },

  'clip-planes'() {
    litView();
    for (const i of count(6)) {
      glRotatef(60, 0, 0, 1);
      glClipPlane(GL_CLIP_PLANE0 + i, [1, 0, 0.2, 0.6]);
      glEnable(GL_CLIP_PLANE0 + i);
    }
    globe();
    return ask(4, glGetClipPlane, GL_CLIP_PLANE2);
  },

  'blend-factors'() {
    glBlendColor(0.2, 0.5, 0.8, 0.4);
    overlaid(combinations(FACTORS, FACTORS), (factors) => {
      glEnable(GL_BLEND);
      glBlendFunc(...factors);
    });
  },

  'blend-equations'() {
    overlaid([GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX], (equation) => {
      glEnable(GL_BLEND);
      glBlendEquation(equation);
      glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE, GL_ONE, GL_DST_ALPHA);
    });
  },

  'depth-test-and-range'() {
    perspective();
    glClearDepth(0.72);
    glClear(GL_DEPTH_BUFFER_BIT);
    cells(
      combinations(
        [GL_LESS, GL_GREATER, GL_ALWAYS, GL_NEVER],
        [
          [0, 1],
          [1, 0.6],
        ],
      ),
      ([func, range]) => {
        glDepthFunc(func);
        glDepthRange(...range);
        crossingSquares();
      },
    );
  },

  stencil() {
    glClearStencil(5);
    glClear(GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    cells(
      combinations([GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR_WRAP, GL_INVERT], [GL_LESS, GL_EQUAL, GL_GREATER]),
      ([action, func]) => {
        glStencilFunc(GL_NEVER, 6, 255);
        glStencilOp(action, GL_KEEP, GL_KEEP);
        glRectf(-0.5, -0.5, 0.5, 0.5);
        glStencilFunc(func, 6, 15);
        glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
        square(0, 1, CORNER_COLORS);
      },
    );
  },

  'scissor-and-masks': exact(() => {
    glEnable(GL_SCISSOR_TEST);
    glScissor(10, 20, 90, 70);
    glColorMask(1, 0, 1, 1);
    glClearColor(0.8, 1, 0.4, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glScissor(50, -5, 40, 100);
    glColorMask(0, 1, 0, 1);
    glRectf(-1, -1, 1, 1);
  }),

  'logic-operations': exact(() => {
    cells(count(16), (i) => {
      glColor4ub(0xcc, 0x5a, 0x0f, 0xff);
      glRectf(-1, -1, 0.5, 0.5);
      glEnable(GL_COLOR_LOGIC_OP);
      glLogicOp(GL_CLEAR + i);
      glColor4ub(0xaa, 0x33, 0xf1, 0x80);
      glRectf(-0.5, -0.5, 1, 1);
      glRectf(0, -1, 0.25, 1);
    });
  }),

  'xor-erases-itself': exact(() => {
    square(0, 1, CORNER_COLORS);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    for (const [width] of combinations([1, 3], count(2))) {
      glLineWidth(width);
      primitive(GL_LINE_LOOP);
    }
  }),

  accumulation() {
    glClearAccum(0.1, 0, 0, 0);
    glClear(GL_ACCUM_BUFFER_BIT);
    count(4).forEach(() => {
      glClear(GL_COLOR_BUFFER_BIT);
      glScalef(0.75, 0.75, 1);
      square(0, 1, CORNER_COLORS);
      glAccum(GL_ACCUM, 0.2);
    });
    glAccum(GL_MULT, 0.5);
    glAccum(GL_ADD, 0.05);
    glAccum(GL_RETURN, 2);
  },

  'occlusion-queries'() {
    glEnable(GL_DEPTH_TEST);
    const draws = [() => glRectf(-1, -1, 0, 0), () => glRectf(-0.5, -0.5, 0.5, 0.5), () => glRectf(-1, -1, 0, 0)];
    return draws.map((draw, i) => {
      glBeginQuery(GL_SAMPLES_PASSED, i + 1);
      draw();
      glEndQuery(GL_SAMPLES_PASSED);
      return ask(1, glGetQueryObjectuiv, i + 1, GL_QUERY_RESULT);
    });
  },
};
