// GLUT's windows and input, with made-up events.

import { canvasOf, fill, frames, loseAndRestore, OPAQUE_GREEN, same, shown, until } from './kit.js';

/** Runs a check in a session of its own. */
const inSession = (check) => async () => {
  glutInitPage({ pixelRatio: 1 });
  try {
    await check();
  } finally {
    glutLeaveMainLoop();
  }
};

function greenWindow(create = () => glutCreateWindow('green')) {
  create();
  glutDisplayFunc(() => fill(0, 1, 0));
  return glutGetCanvas();
}

async function started() {
  glutMainLoop();
  await frames(3);
}

function point(canvas, type, x, y, more = {}) {
  const { left, top } = canvas.getBoundingClientRect();
  canvas.dispatchEvent(
    new PointerEvent(type, { clientX: left + x, clientY: top + y, isPrimary: true, button: -1, ...more }),
  );
}

const checks = {
  async 'reshape comes before display, and redisplays merge'() {
    const calls = [];
    glutInitWindowSize(40, 30);
    glutCreateWindow('order');
    glutReshapeFunc((...size) => calls.push(size));
    glutDisplayFunc(() => calls.push('display'));
    glutPostRedisplay();
    await started();
    same(calls, [[40, 30], 'display']);
  },

  async 'padding and borders are no part of the window'() {
    for (const boxSizing of ['content-box', 'border-box']) {
      const container = document.body.appendChild(canvasOf(1));
      Object.assign(container.style, { padding: '20px', border: '3px solid', boxSizing });
      glutInitPage({ container, pixelRatio: 1 });
      glutInitWindowSize(100, 60);
      glutCreateWindow('padded');
      const heard = [];
      glutReshapeFunc((...size) => heard.push(size));
      glutPassiveMotionFunc((...place) => heard.push(place));
      await started();
      point(container, 'pointermove', 23 + 10, 23 + 5);
      same(
        heard,
        [
          [100, 60],
          [10, 5],
        ],
        boxSizing,
      );
      glutLeaveMainLoop();
      container.remove();
    }
  },

  async 'at a pixel ratio of 1.5 a window gets the size that it asks for'() {
    glutInitPage({ pixelRatio: 1.5 });
    glutCreateWindow('dense');
    glutGet(GLUT_WINDOW_WIDTH);
    for (const side of [301, 302, 303]) {
      glutReshapeWindow(side, side);
      same([glutGet(GLUT_WINDOW_WIDTH), glutGet(GLUT_WINDOW_HEIGHT)], [side, side]);
    }
  },

  async 'keys arrive, lone modifiers too'() {
    const canvas = greenWindow();
    const keys = [];
    glutSpecialFunc((key) => keys.push(key));
    glutKeyboardFunc((key) => keys.push(key));
    await started();
    for (const [key, location] of [
      ['Shift', 1],
      ['Control', 2],
      ['Alt', 1],
      ['ArrowUp', 0],
      ['a', 0],
    ])
      canvas.dispatchEvent(new KeyboardEvent('keydown', { key, location }));
    same(keys, [GLUT_KEY_SHIFT_L, GLUT_KEY_CTRL_R, GLUT_KEY_ALT_L, GLUT_KEY_UP, 97]);
  },

  async 'a long touch opens the menu'() {
    const canvas = greenWindow();
    glutCreateMenu(null);
    glutAddMenuEntry('Quit', 1);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    await started();
    point(canvas, 'pointerdown', 5, 5, { pointerType: 'touch', button: 0, buttons: 1 });
    await until(() => document.querySelector('[role=menuitem]')?.textContent === 'Quit', 'the menu');
  },

  async 'a window is drawn again after a lost context'() {
    const canvas = greenWindow();
    await started();
    await loseAndRestore(canvas);
    await frames(3);
    same(shown(canvas), OPAQUE_GREEN);
  },

  async '24 subwindows all show'() {
    glutInitWindowSize(500, 40);
    const canvases = [
      greenWindow(),
      ...count(24).map((i) => greenWindow(() => glutCreateSubWindow(1, 20 * i, 0, 18, 8 + i))),
    ];
    await started();
    for (const canvas of canvases) same(shown(canvas, 2, 2), OPAQUE_GREEN);
  },

  async 'windows can use one context, with its state'() {
    const canvases = [1, 2].map((window) => {
      glutCreateWindow('one of two');
      if (window === 1) glClearColor(0, 1, 0, 1);
      glutDisplayFunc(() => glClear(GL_COLOR_BUFFER_BIT));
      glutSetOption(GLUT_RENDERING_CONTEXT, GLUT_USE_CURRENT_CONTEXT);
      return glutGetCanvas();
    });
    await started();
    for (const canvas of canvases) same(shown(canvas), OPAQUE_GREEN);
  },

  'glutGet is legal inside a block'() {
    greenWindow();
    glBegin(GL_POINTS);
    const isRgba = glutGet(GLUT_WINDOW_RGBA);
    glEnd();
    same([isRgba, glGetError()], [1, GL_NO_ERROR]);
  },

  'shapes show their normals when asked'() {
    greenWindow();
    const buffer = new Float32Array(1000);
    const values = [0, 1].map((isOn) => {
      glutSetOption(GLUT_GEOMETRY_VISUALIZE_NORMALS, isOn);
      glFeedbackBuffer(buffer.length, GL_2D, buffer);
      glRenderMode(GL_FEEDBACK);
      glutSolidCube(1);
      return glRenderMode(GL_RENDER);
    });
    same(values[1] - values[0], 24 * 5, 'the values of 24 lines');
  },
};

export default Object.fromEntries(Object.entries(checks).map(([name, check]) => [name, inSession(check)]));
