// Each scene must draw, and answer, what it does on Mesa.

import { expect, test } from './support/fixtures.js';
import { referenceNames, sceneDifference } from './support/references.js';

for (const name of referenceNames()) {
  test(name, async ({ shared }) => {
    expect(sceneDifference(name, await shared.evaluate((scene) => renderScene(scene), name))).toBeNull();
  });
}

test('every scene has a reference', async ({ shared }) => {
  expect((await shared.evaluate(() => Object.keys(SCENES))).sort()).toEqual(referenceNames());
});
