// What a state change makes out of date. Setters only raise these flags; the next draw acts on them.

/** The program key, or the way that primitives are rasterized. */
export const DIRTY_PROGRAM = 1;
/** WebGL's own state: tests, blending, culling, masks, viewport. See `shadersHeedSettings` for what else may follow. */
export const DIRTY_SETTINGS = 2;
export const DIRTY_SCENE = 4;
export const DIRTY_LIGHTS = 8;
/** Texture bindings, and the texturing block. */
export const DIRTY_TEXTURING = 16;
/** The modelview matrix or the handling of normals: a new entry in the object table. */
export const DIRTY_OBJECT = 32;
/** A new entry in the material table. */
export const DIRTY_MATERIAL = 64;
/** Texture bindings alone. */
export const DIRTY_BINDINGS = 128;
/** What drawing goes to. */
export const DIRTY_TARGET = 256;
/** A uniform or a parameter of the program's own stages. */
export const DIRTY_UNIFORMS = 512;
export const DIRTY_ALL = 1023;
/** Which stages draw. */
export const DIRTY_STAGES = DIRTY_PROGRAM | DIRTY_TEXTURING | DIRTY_UNIFORMS;
