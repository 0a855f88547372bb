export * from './constants.js';
export * from './matrices.js';
export * from './mipmaps.js';
export * from './nurbs/api.js';
export type { GLUnurbs } from './nurbs/renderer.js';
export * from './quadric-shapes.js';
export {
  gluDeleteQuadric,
  gluNewQuadric,
  gluQuadricCallback,
  gluQuadricDrawStyle,
  gluQuadricNormals,
  gluQuadricOrientation,
  gluQuadricTexture,
  type GLUquadric,
  type GLUquadricObj,
} from './quadric.js';
export * from './strings.js';
export * from './tessellator.js';
