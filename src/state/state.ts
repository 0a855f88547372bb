import {
  GL_BACK,
  GL_BACK_LEFT,
  GL_FRONT,
  GL_FRONT_AND_BACK,
  GL_FRONT_LEFT,
  GL_LEFT,
  GL_MODELVIEW,
  GL_PROJECTION,
  GL_TEXTURE0,
} from '../constants.js';
import type { Visual } from '../context/options.js';
import type { GLenum, GLuint } from '../types.js';
import { Directory, type VariableLocation } from './assign.js';
import { DIRTY_ALL, DIRTY_OBJECT, DIRTY_SCENE } from './dirty.js';
import { LightingNeeds } from './lighting-needs.js';
import { MAX_MODELVIEW_DEPTH, MAX_PROJECTION_DEPTH, MAX_TEXTURE_UNITS } from './limits.js';
import { MatrixStack } from './matrix-stack.js';
import { RenderMode } from './render-mode.js';
import {
  ACCUM_TABLE,
  ALPHA_TEST_TABLE,
  BLEND_TABLE,
  COLOR_BUFFER_TABLE,
  COLOR_CLEAR_TABLE,
  DEPTH_TABLE,
  SCISSOR_TABLE,
  STENCIL_TABLE,
} from './tables/fragment-tables.js';
import { PACK_TABLE, PIXEL_MODE_TABLE, TRANSFER_TABLE, UNPACK_TABLE } from './tables/pixel-tables.js';
import {
  HINT_TABLE,
  LINE_TABLE,
  MULTISAMPLE_TABLE,
  POINT_PARAMETER_TABLE,
  POINT_TABLE,
  POLYGON_STIPPLE_TABLE,
  POLYGON_TABLE,
  WINDING_TABLE,
} from './tables/raster-tables.js';
import { TEXTURE_SELECTOR_TABLE } from './tables/texture-tables.js';
import {
  CLIP_PLANE_TABLES,
  CURRENT_TABLE,
  EVALUATOR_TABLE,
  FOG_TABLE,
  LIGHTING_TABLE,
  LIGHT_MODEL_TABLE,
  LIGHT_TABLES,
  LIST_TABLE,
  MAP_ENABLES_TABLE,
  MATRIX_MODE_TABLE,
  TRANSFORM_TABLE,
  VIEWPORT_TABLE,
} from './tables/vertex-tables.js';
import { TEXTURE_TARGETS, TextureObject } from './texture-object.js';
import { TextureUnit } from './texture-unit.js';
import { times } from './variable.js';
import { VertexArrays } from './vertex-arrays.js';

export const FRONT_BUFFER = 1;
export const BACK_BUFFER = 2;

/** The state of a context, as plain data. */
export class State {
  /** `DIRTY_*` flags: what has changed since the last draw. */
  dirty: number = DIRTY_ALL;
  readonly directory = new Directory();

  readonly current = this.directory.add(CURRENT_TABLE);
  readonly arrays = new VertexArrays();
  readonly list = this.directory.add(LIST_TABLE);
  readonly evaluator = this.directory.add(EVALUATOR_TABLE);
  readonly mapEnables = this.directory.add(MAP_ENABLES_TABLE);

  readonly modelview = new MatrixStack(MAX_MODELVIEW_DEPTH, DIRTY_OBJECT);
  readonly projection = new MatrixStack(MAX_PROJECTION_DEPTH, DIRTY_SCENE);
  readonly matrixMode = this.directory.add(MATRIX_MODE_TABLE);
  readonly transform = this.directory.add(TRANSFORM_TABLE);
  readonly clipPlanes = CLIP_PLANE_TABLES.map((source) => this.directory.addUnlisted(source));
  readonly viewport = this.directory.add(VIEWPORT_TABLE);

  readonly lighting = this.directory.add(LIGHTING_TABLE);
  readonly lightModel = this.directory.add(LIGHT_MODEL_TABLE);
  readonly lights = LIGHT_TABLES.map((source) => this.directory.addUnlisted(source));
  readonly lightingNeeds = new LightingNeeds();

  readonly point = this.directory.add(POINT_TABLE);
  readonly pointParameters = this.directory.add(POINT_PARAMETER_TABLE);
  readonly line = this.directory.add(LINE_TABLE);
  readonly polygon = this.directory.add(POLYGON_TABLE);
  readonly winding = this.directory.add(WINDING_TABLE);
  readonly polygonStipple = this.directory.add(POLYGON_STIPPLE_TABLE);
  readonly multisample = this.directory.add(MULTISAMPLE_TABLE);
  readonly hints = this.directory.add(HINT_TABLE);

  /** Texture 0 of each target. */
  readonly defaultTextures = TEXTURE_TARGETS.map((target) => new TextureObject(0, target));
  readonly units = times(MAX_TEXTURE_UNITS, () => new TextureUnit(this.defaultTextures));
  readonly textureSelector = this.directory.add(TEXTURE_SELECTOR_TABLE);
  readonly fog = this.directory.add(FOG_TABLE);

  readonly scissor = this.directory.add(SCISSOR_TABLE);
  readonly alphaTest = this.directory.add(ALPHA_TEST_TABLE);
  readonly stencil = this.directory.add(STENCIL_TABLE);
  readonly depth = this.directory.add(DEPTH_TABLE);
  readonly blend = this.directory.add(BLEND_TABLE);
  readonly colorBuffer = this.directory.add(COLOR_BUFFER_TABLE);
  readonly colorClear = this.directory.add(COLOR_CLEAR_TABLE);
  readonly accum = this.directory.add(ACCUM_TABLE);
  activeQuery: OcclusionQuery | null = null;

  readonly unpack = this.directory.add(UNPACK_TABLE);
  readonly pack = this.directory.add(PACK_TABLE);
  readonly transfer = this.directory.add(TRANSFER_TABLE);
  readonly pixelMode = this.directory.add(PIXEL_MODE_TABLE);
  /** In the order of their enums, from GL_PIXEL_MAP_I_TO_I. */
  readonly pixelMaps: Float32Array[] = times(10, () => new Float32Array(1));

  readonly renderMode = new RenderMode();

  /** For each `glPushAttrib`, the steps that restore what it saved. */
  readonly attribStack: (() => void)[][] = [];
  readonly clientAttribStack: (() => void)[][] = [];

  constructor(
    readonly visual: Visual,
    width: number,
    height: number,
  ) {
    this.viewport.box.set([0, 0, width, height]);
    this.scissor.box.set([0, 0, width, height]);
    if (!visual.doubleBuffer) this.colorBuffer.drawBuffer = this.pixelMode.readBuffer = GL_FRONT;
  }

  get activeUnitIndex(): number {
    return this.textureSelector.texture - GL_TEXTURE0;
  }

  get activeUnit(): TextureUnit {
    return this.units[this.activeUnitIndex];
  }

  /** The stack that `glMatrixMode` selected. */
  get matrices(): MatrixStack {
    const { mode } = this.matrixMode;
    return mode === GL_MODELVIEW ? this.modelview : mode === GL_PROJECTION ? this.projection : this.activeUnit.matrices;
  }

  /** The buffers that drawing goes to, as a mask of `FRONT_BUFFER` and `BACK_BUFFER`. */
  get drawBuffers(): number {
    return this.buffersNamed(this.colorBuffer.drawBuffer);
  }

  get readBuffer(): number {
    return this.buffersNamed(this.pixelMode.readBuffer) & FRONT_BUFFER || BACK_BUFFER;
  }

  /** The existing buffers among those that a `glDrawBuffer` enum names. */
  buffersNamed(name: GLenum): number {
    const back = this.visual.doubleBuffer ? BACK_BUFFER : 0;
    if (name === GL_BACK || name === GL_BACK_LEFT) return back;
    if (name === GL_FRONT || name === GL_FRONT_LEFT) return FRONT_BUFFER;
    return name === GL_LEFT || name === GL_FRONT_AND_BACK ? FRONT_BUFFER | back : 0;
  }

  locate(pname: GLenum): VariableLocation | undefined {
    return this.directory.locations.get(pname) ?? this.activeUnit.directory.locations.get(pname);
  }
}

export interface OcclusionQuery {
  readonly name: GLuint;
  samples: number;
}
