import environment from '../../shaders/fragment/environment.glsl?raw';
import sampling from '../../shaders/sampling.glsl?raw';
import fragmentUnit from '../../shaders/fragment/unit.glsl?raw';
import texGen from '../../shaders/vertex/texgen.glsl?raw';
import type { TexturingShaders } from './shader-source.js';

export const TEXTURING_SHADERS: TexturingShaders = {
  vertex: [texGen],
  fragment: [sampling, environment, fragmentUnit],
};
