import arrays from './arrays.js';
import clipping from './clipping.js';
import evaluators from './evaluators.js';
import fragments from './fragments.js';
import glu from './glu.js';
import glut from './glut.js';
import lighting from './lighting.js';
import lists from './lists.js';
import materials from './materials.js';
import nurbs from './nurbs.js';
import pixels from './pixels.js';
import rasterization from './rasterization.js';
import selection from './selection.js';
import state from './state.js';
import textures from './textures.js';
import texturing from './texturing.js';

const GROUPS = {
  arrays,
  clipping,
  evaluators,
  fragments,
  glu,
  glut,
  lighting,
  lists,
  materials,
  nurbs,
  pixels,
  rasterization,
  selection,
  state,
  textures,
  texturing,
};

export const SCENES = Object.fromEntries(
  Object.entries(GROUPS).flatMap(([group, scenes]) =>
    Object.entries(scenes).map(([name, scene]) => [`${group}/${name}`, scene]),
  ),
);
