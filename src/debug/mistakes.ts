// The legal calls that most often leave a porter with a black or a flat picture.

import { times } from '../base/ranges.js';
import { GL_PROJECTION } from '../constants.js';
import type { VertexStore } from '../geometry/vertex-store.js';
import { sameFloats } from '../memory/growable.js';
import { normalToEye } from '../software/eye-space.js';
import { EMISSION, INITIAL_MATERIALS, MATERIALS_SIZE } from '../state/material.js';
import { IDENTITY } from '../state/matrix-stack.js';
import type { State } from '../state/state.js';
import { LIGHT_MODEL_TABLE } from '../state/tables/vertex-tables.js';
import { COLOR, NORMAL, attributeAt } from '../state/vertex.js';

const REMEDIES = {
  'no-light': 'GL_LIGHTING is on but no light is, so everything is dark. Call glEnable(GL_LIGHT0).',
  'color-ignored':
    'glColor and colour arrays have no effect while GL_LIGHTING is on. Call glEnable(GL_COLOR_MATERIAL), or set the colour with glMaterial.',
  'material-overridden':
    'glMaterial set a colour that GL_COLOR_MATERIAL takes from glColor. Disable GL_COLOR_MATERIAL, or use glColor.',
  'normal-length':
    'Normals are not of unit length in eye space, so lighting is too bright or too dark. Call glEnable(GL_NORMALIZE).',
  'light-in-projection':
    'A light was placed while the matrix mode is GL_PROJECTION, but only the modelview matrix moves lights. Set up the camera under GL_MODELVIEW, and place the light after it.',
  'incomplete-texture':
    'An enabled texture is incomplete, so its unit is off. Give it an image, and either all its mipmap levels or a GL_TEXTURE_MIN_FILTER of GL_LINEAR.',
  'no-depth-buffer':
    'GL_DEPTH_TEST is on but there is no depth buffer. Ask for one with the depth option, or with GLUT_DEPTH.',
  'growing-stack': 'A matrix stack is deeper at the end of every frame. Give each glPushMatrix its glPopMatrix.',
};

/** Looking at more vertices of a draw finds little more. */
const SAMPLES = 8;
const FRAMES_OF_GROWTH = 3;

export class MistakeFinder {
  /** The colour that the program last drew with unlit, which may be left over from that. */
  private readonly unlitColor = Float32Array.of(1, 1, 1);
  /** Of the previous draw, if it was lit. */
  private previous: { color: Float32Array; materials: Float32Array } | null = null;
  private stackDepth = 0;
  private framesOfGrowth = 0;

  constructor(
    private readonly state: State,
    private readonly report: (id: string, message: string) => void,
  ) {}

  materialIgnored(): void {
    this.warn('material-overridden');
  }

  lightPlaced(): void {
    const { matrixMode, projection } = this.state;
    if (matrixMode.mode === GL_PROJECTION && !sameFloats(projection.top, 0, IDENTITY, 0, 16))
      this.warn('light-in-projection');
  }

  framebufferIncomplete(reason: string): void {
    this.report('incomplete-framebuffer', `The framebuffer is incomplete: ${reason}.`);
  }

  shaderFailed(what: string, log: string): void {
    this.report('shader-failed', `The ${what}:\n${log}`);
  }

  /** An ignored colour array never reaches the vertices that `drawing` sees. */
  drawingArrays(enabled: number): void {
    const { lighting, visual } = this.state;
    if (enabled & attributeAt(COLOR).bit && this.isLit && !lighting.colorMaterial && !visual.colorIndex)
      this.warn('color-ignored');
  }

  private get isLit(): boolean {
    return this.state.lighting.enabled && !this.state.stages?.hasVertex;
  }

  drawing(store: VertexStore, first: number, count: number): void {
    const { depth, surface, units, stages, current } = this.state;
    if (count === 0) return;
    const samplesOf = (offset: number): Float32Array[] =>
      times(Math.min(count, SAMPLES), (i) => {
        const at =
          (first + Math.floor((i * count) / Math.min(count, SAMPLES))) * store.stride + store.layout.places[offset];
        return store.mask & attributeAt(offset).bit
          ? store.data.slice(at, at + 3)
          : current.vertex.slice(offset, offset + 3);
      });
    if (depth.enabled && !surface.depth) this.warn('no-depth-buffer');
    // Binding an empty texture 0 is a common way to turn texturing off.
    if (
      !stages?.hasFragment &&
      units.some(({ enabledTexture: texture }) => texture?.levels === 0 && (texture.name !== 0 || texture.baseImage))
    )
      this.warn('incomplete-texture');
    if (this.isLit) {
      this.checkLights(samplesOf(NORMAL));
      this.checkColors(samplesOf(COLOR));
    } else {
      this.unlitColor.set(current.vertex.subarray(COLOR, COLOR + 3));
      this.previous = null;
    }
  }

  presented(): void {
    const { modelview, projection, units } = this.state;
    const depth = units.reduce((sum, { matrices }) => sum + matrices.depth, modelview.depth + projection.depth);
    this.framesOfGrowth = depth > this.stackDepth ? this.framesOfGrowth + 1 : 0;
    this.stackDepth = depth;
    if (this.framesOfGrowth > FRAMES_OF_GROWTH) this.warn('growing-stack');
  }

  private checkLights(normals: Float32Array[]): void {
    const { state } = this;
    if (!state.lights.some(({ enabled }) => enabled)) {
      const glows = state.lighting.materials.subarray(EMISSION, EMISSION + 3).some((value) => value > 0);
      const hasOwnAmbient = !sameFloats(state.lightModel.ambient, 0, LIGHT_MODEL_TABLE.variables.ambient.initial, 0, 3);
      if (!glows && !hasOwnAmbient) this.warn('no-light');
      return;
    }
    const lengths = normals.map((normal) => Math.hypot(...normalToEye(state, normal).subarray(0, 3)));
    if (lengths.some((length) => length > 0 && Math.abs(length - 1) > 0.05)) this.warn('normal-length');
  }

  /** A colour was meant for lit geometry if nothing unlit used it, and the materials do not tell things apart. */
  private checkColors(colors: Float32Array[]): void {
    const { lighting, current, visual } = this.state;
    const { materials } = lighting;
    const { previous } = this;
    const [color] = colors;
    this.previous = { color, materials: materials.slice() };
    if (lighting.colorMaterial || visual.colorIndex) return;
    const isSameColor = (other: Float32Array): boolean => sameFloats(color, 0, other, 0, 3);
    const isLeftOver =
      color.every((value) => value === 1) || [this.unlitColor, current.raster.subarray(COLOR)].some(isSameColor);
    const hasInitialMaterial = materials.every((value, i) => value === Math.fround(INITIAL_MATERIALS[i]));
    const changedAlone =
      previous && !isSameColor(previous.color) && sameFloats(materials, 0, previous.materials, 0, MATERIALS_SIZE);
    if (!isLeftOver && (hasInitialMaterial || changedAlone)) this.warn('color-ignored');
  }

  private warn(id: keyof typeof REMEDIES): void {
    this.report(id, REMEDIES[id]);
  }
}
