import arrays from './arrays.js';
import assembly from './assembly.js';
import buffers from './buffers.js';
import formats from './formats.js';
import shaders from './shaders.js';
import targets from './targets.js';
import clipping from './clipping.js';
import evaluators from './evaluators.js';
import fragments from './fragments.js';
import glu from './glu.js';
import glut from './glut.js';
import lighting from './lighting.js';
import lists from './lists.js';
import materials from './materials.js';
import nurbs from './nurbs.js';
import perPixel from './per-pixel.js';
import pixels from './pixels.js';
import rasterization from './rasterization.js';
import selection from './selection.js';
import shortcuts from './shortcuts.js';
import state from './state.js';
import textures from './textures.js';
import texturing from './texturing.js';

const OF_2_1 = { assembly, buffers, formats, shaders, targets };

/** The version that Mesa runs a scene under. */
export const versionOf = (name) => (name.split('/')[0] in OF_2_1 ? '2.1' : '1.5');

const GROUPS = {
  ...OF_2_1,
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
  'per-pixel': perPixel,
  pixels,
  rasterization,
  selection,
  shortcuts,
  state,
  textures,
  texturing,
};

export const SCENES = Object.fromEntries(
  Object.entries(GROUPS).flatMap(([group, scenes]) =>
    Object.entries(scenes).map(([name, scene]) => [`${group}/${name}`, scene]),
  ),
);
