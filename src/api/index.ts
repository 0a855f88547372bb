// The commands of OpenGL 1.5, a file for each part of the specification.

export * from './array-draws.js';
export * from './attribute-stacks.js';
export * from './buffer-objects.js';
export * from './capabilities.js';
export * from './display-lists.js';
export * from './evaluators.js';
export * from './fragment-operations.js';
export * from './framebuffer.js';
export * from './generated/variants.js';
export * from './lighting.js';
export * from './occlusion-queries.js';
export * from './pixel-modes.js';
export * from './pixel-rectangles.js';
export * from './primitives.js';
export * from './rasterization.js';
export * from './selection-feedback.js';
export * from './state-queries.js';
export * from './texture-compression.js';
export * from './texture-copies.js';
export * from './texture-environment.js';
export * from './texture-images.js';
export * from './texture-objects.js';
export * from './texture-queries.js';
export * from './transform.js';
export * from './vertex-arrays.js';
