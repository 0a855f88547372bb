// The checks of e2e/checks, in Chromium.

import { CHECKS } from './checks/index.js';
import { test } from './support/fixtures.js';

for (const name of Object.keys(CHECKS)) test(name, ({ shared }) => shared.evaluate((check) => CHECKS[check](), name));
