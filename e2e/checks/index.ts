import glut from './glut.js';
import page from './page.js';

export const CHECKS = Object.fromEntries(
  Object.entries({ glut, page }).flatMap(([group, checks]) =>
    Object.entries(checks).map(([name, check]) => [`${group}: ${name}`, check]),
  ),
);
