// GLUT programs under real input.

import { expect, test } from './support/fixtures.js';

/** Opens a 200 by 100 window in the page's corner, whose callbacks write to a log. */
async function start(page, callbacks, mode = 'GLUT_DOUBLE') {
  await page.evaluate(
    ([names, displayMode]) => {
      document.body.style.margin = '0';
      globalThis.log = [];
      glutInit();
      glutInitDisplayMode(globalThis[displayMode]);
      glutInitWindowSize(200, 100);
      glutCreateWindow('<b>test</b>');
      for (const name of names) globalThis[`glut${name}Func`]((...args) => log.push([name, ...args].join(' ')));
      glutMainLoop();
    },
    [callbacks, mode],
  );
  await frames(page);
}

const frames = (page) =>
  page.evaluate(async () => {
    for (let i = 0; i < 4; i++) await new Promise(requestAnimationFrame);
  });

async function takeLog(page) {
  await frames(page);
  return page.evaluate(() => log.splice(0));
}

test('reshape comes first, redisplays merge, and nothing runs while nothing changes', async ({ harness }) => {
  await start(harness, ['Reshape', 'Display']);
  expect(await takeLog(harness)).toEqual(['Reshape 200 100', 'Display']);
  await harness.evaluate(() => count(3).forEach(glutPostRedisplay));
  expect(await takeLog(harness)).toEqual(['Display']);
  await harness.evaluate(() => (glutGetCanvas().style.width = '320px'));
  expect(await takeLog(harness)).toEqual(['Reshape 320 100', 'Display']);
  const requests = await harness.evaluate(async () => {
    let total = 0;
    globalThis.requestAnimationFrame = () => ++total;
    await new Promise((resolve) => setTimeout(resolve, 200));
    return total;
  });
  expect(requests).toBe(0);
  expect(await harness.title()).toBe('<b>test</b>');
});

test('keys reach only the focused window, and shortcuts stay with the browser', async ({ harness }) => {
  await start(harness, ['Keyboard', 'KeyboardUp', 'Special']);
  await harness.evaluate(() =>
    addEventListener('keydown', (event) => log.push(`kept ${event.defaultPrevented} ${glutGetModifiers()}`)),
  );
  for (const key of ['a', 'ArrowLeft', 'Control+k']) await harness.keyboard.press(key);
  expect(await takeLog(harness)).toEqual([
    ...['Keyboard 97 0 0', 'kept true 0', 'KeyboardUp 97 0 0', 'Special 100 0 0', 'kept true 0'],
    ...['Special 114 0 0', 'kept false 2', 'Keyboard 11 0 0', 'kept false 2', 'KeyboardUp 11 0 0'],
  ]);
  await harness.mouse.click(400, 300);
  await harness.keyboard.press('b');
  expect(await takeLog(harness)).toEqual(['kept false 0']);
});

test.describe('at a device scale of 2', () => {
  test.use({ deviceScaleFactor: 2, hasTouch: true });

  test('the pointer has the pixels of the viewport', async ({ harness }) => {
    await start(harness, ['Reshape', 'Mouse', 'Motion', 'PassiveMotion']);
    await harness.mouse.move(10, 20);
    await harness.mouse.down();
    await harness.mouse.move(30, 40);
    await harness.mouse.up();
    await harness.mouse.wheel(0, -240);
    expect(await takeLog(harness)).toEqual([
      ...['Reshape 400 200', 'PassiveMotion 20 40', 'Mouse 0 0 20 40', 'Motion 60 80', 'Mouse 0 1 60 80'],
      ...['Mouse 3 0 60 80', 'Mouse 3 1 60 80'],
    ]);
    await harness.touchscreen.tap(50, 10);
    expect(await takeLog(harness)).toEqual(['Mouse 0 0 100 20', 'Mouse 0 1 100 20']);
  });
});

test('menus work by mouse and by keyboard, and their labels are text', async ({ harness }) => {
  await start(harness, []);
  await harness.evaluate(() => {
    const inner = glutCreateMenu((value) => log.push(`inner ${value}`));
    glutAddMenuEntry('Red', 5);
    glutAddMenuEntry('Blue', 6);
    glutCreateMenu((value) => log.push(`outer ${value}`));
    glutAddMenuEntry('<img src=x>', 1);
    glutAddSubMenu('Colour', inner);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
  });
  await harness.mouse.click(50, 50, { button: 'right' });
  await harness.getByRole('menuitem', { name: '<img src=x>' }).click();
  await harness.mouse.click(50, 50, { button: 'right' });
  await harness.getByRole('menuitem', { name: 'Colour' }).hover();
  await harness.getByRole('menuitem', { name: 'Red' }).click();
  for (const key of ['ContextMenu', 'ArrowUp', 'ArrowRight', 'ArrowDown', 'Enter']) await harness.keyboard.press(key);
  expect(await takeLog(harness)).toEqual(['outer 1', 'inner 5', 'inner 6']);
  await expect(harness.getByRole('menu')).toHaveCount(0);
});

test('single-buffered drawing builds up', async ({ harness }) => {
  await start(harness, [], 'GLUT_SINGLE');
  for (const left of [-1, 0]) {
    await harness.evaluate((x) => (glutDisplayFunc(() => glRectf(x, -1, x + 0.5, 1)), glutPostRedisplay()), left);
    await frames(harness);
  }
  const reds = await harness.evaluate(() =>
    Promise.all([25, 75, 125].map(async (x) => (await shownAt(glutGetCanvas(), x, 50))[0])),
  );
  expect(reds).toEqual([255, 0, 255]);
});

test('a subwindow has its own place, buffers and input', async ({ harness }) => {
  await start(harness, ['Mouse']);
  const answers = await harness.evaluate(() => {
    glutInitDisplayString('rgb double stencil>=2 depth');
    glutCreateSubWindow(1, 100, 20, 50, 40);
    glutMouseFunc((...args) => log.push(`sub ${args.join(' ')}`));
    return [GLUT_WINDOW_PARENT, GLUT_WINDOW_WIDTH, GLUT_WINDOW_STENCIL_SIZE].map((query) => glutGet(query));
  });
  await frames(harness);
  await harness.mouse.click(110, 25);
  expect(answers).toEqual([1, 50, 8]);
  expect(await takeLog(harness)).toEqual(['sub 0 0 10 5', 'sub 0 1 10 5']);
});

test('timers, idle and visibility run, until leaving the loop releases everything', async ({ harness }) => {
  await start(harness, ['Visibility', 'Close']);
  await harness.evaluate(() => glutHideWindow());
  expect(await takeLog(harness)).toEqual(['Visibility 1', 'Visibility 0']);
  await harness.evaluate(() => {
    glutIdleFunc(() => log.includes('idle') || log.push('idle'));
    const leave = (value) =>
      log.includes('idle') ? (log.push(`timer ${value}`), glutLeaveMainLoop()) : glutTimerFunc(20, leave, value);
    glutTimerFunc(20, leave, 9);
  });
  await expect(harness.locator('canvas')).toHaveCount(0);
  expect(await takeLog(harness)).toEqual(['idle', 'timer 9', 'Close']);
  expect(await takeLog(harness)).toEqual([]);
});
