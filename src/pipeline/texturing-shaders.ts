import environment from '../../shaders/fragment/environment.glsl?raw';
import fragmentUnit from '../../shaders/fragment/unit.glsl?raw';
import lookup from '../../shaders/lookup.glsl?raw';
import sampling from '../../shaders/sampling.glsl?raw';

/** What any stage needs to look up a texture. */
export const LOOKUP_SHADERS = [sampling, lookup];

/** The files of the fixed-function fragment stage's texturing. */
export const TEXTURING_SHADERS = [sampling, lookup, environment, fragmentUnit];
