import { GL_SPECULAR } from '../constants.js';
import { MAX_LIGHTS } from './limits.js';
import { isShiny } from './material.js';
import { LIGHTING_TABLE, type Light } from './tables/vertex-tables.js';
import type { Values } from './variable.js';
import type { Visual } from './visual.js';

/**
 * The parts of the lighting equation that a context has used so far. Its programs evaluate these and no others. They
 * only grow, so that switching lights and materials soon compiles nothing and ends no batch.
 */
export class LightingNeeds {
  /** How many lights the programs have room for. */
  lights = 1;
  hasLocalLights = false;
  hasSpotlights = false;
  hasSpecular = false;
  hasColorMaterial = false;

  /** Grows to cover the current state. */
  cover(lights: readonly Light[], lighting: Values<typeof LIGHTING_TABLE>, visual: Visual): void {
    let count = 0;
    for (let i = 0; i < MAX_LIGHTS; i++) {
      const { enabled, position, spotCutoff } = lights[i];
      if (!enabled) continue;
      count++;
      this.hasSpotlights ||= spotCutoff !== 180;
      this.hasLocalLights ||= this.hasSpotlights || position[3] !== 0;
    }
    this.lights = Math.max(this.lights, count > 4 ? MAX_LIGHTS : count);
    this.hasColorMaterial ||= lighting.colorMaterial;
    this.hasSpecular ||=
      visual.colorIndex ||
      isShiny(lighting.materials) ||
      (lighting.colorMaterial && lighting.colorMaterialMode === GL_SPECULAR);
  }
}
