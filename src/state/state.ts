import { invalidEnum } from '../base/errors.js';
import { times } from '../base/ranges.js';
import {
  GL_COLOR,
  GL_MATRIX0_ARB,
  GL_MODELVIEW,
  GL_POINT_SIZE_ARRAY_OES,
  GL_PROJECTION,
  GL_TEXTURE,
  GL_TEXTURE0,
} from '../constants.js';
import type { Memory } from '../memory/memory.js';
import type { GLenum, GLuint } from '../types.js';
import type { BufferObject } from './buffer-object.js';
import { Directory, type VariableLocation } from './directory.js';
import { DIRTY_ALL, DIRTY_OBJECT, DIRTY_PROGRAM, DIRTY_SCENE, DIRTY_TEXTURING } from './dirty.js';
import { LightingNeeds } from './lighting-needs.js';
import {
  MAX_COLOR_MATRIX_DEPTH,
  MAX_MODELVIEW_DEPTH,
  MAX_PROGRAM_MATRIX_DEPTH,
  MAX_PROJECTION_DEPTH,
} from './limits.js';
import { MatrixStack } from './matrix-stack.js';
import { RenderMode } from './render-mode.js';
import type { RenderTarget, Surface } from './render-target.js';
import type { Stages } from './stages.js';
import {
  ACCUM_TABLE,
  ALPHA_TEST_TABLE,
  BLEND_TABLE,
  COLOR_BUFFER_TABLE,
  COLOR_CLEAR_TABLE,
  DEPTH_TABLE,
  SCISSOR_TABLE,
  STENCIL_FACE_TABLES,
  STENCIL_TABLE,
} from './tables/fragment-tables.js';
import { IMAGING_TABLE, PACK_TABLE, PIXEL_MODE_TABLE, TRANSFER_TABLE, UNPACK_TABLE } from './tables/pixel-tables.js';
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
  PROGRAM_TABLE,
  TRANSFORM_TABLE,
  VIEWPORT_TABLE,
} from './tables/vertex-tables.js';
import { TEXTURE_TARGETS, TextureObject } from './texture-object.js';
import { TextureUnit } from './texture-unit.js';
import type { StateRecord } from './variable.js';
import { VertexArrays } from './vertex-arrays.js';
import type { Visual } from './visual.js';
import { WindowTarget } from './window-target.js';

/** The state of a context, as plain data. */
export class State {
  /** `DIRTY_*` flags: what has changed since the last draw. */
  dirty: number = DIRTY_ALL;
  readonly directory = new Directory();

  readonly current = this.directory.add(CURRENT_TABLE);
  readonly arrays = new VertexArrays();
  /** Which of an instanced draw's instances is being drawn. */
  instance = 0;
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
  /** No part of OpenGL's state: the page sets it. */
  perPixelLighting = false;

  readonly program = this.directory.add(PROGRAM_TABLE);
  /** Null while both stages are the fixed-function ones. As it stood when `DIRTY_PROGRAM` was last resolved. */
  stages: Stages | null = null;
  /** For GL_PROGRAM_ERROR_STRING_ARB. */
  assemblyError = '';
  private readonly programMatrices: MatrixStack[] = [];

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
  /** The units up to the last that the program has selected. The rest are in their initial state, and cost nothing. */
  readonly units = [new TextureUnit(this.defaultTextures)];
  readonly textureSelector = this.directory.add(TEXTURE_SELECTOR_TABLE);
  readonly fog = this.directory.add(FOG_TABLE);

  readonly scissor = this.directory.add(SCISSOR_TABLE);
  readonly alphaTest = this.directory.add(ALPHA_TEST_TABLE);
  readonly stencil = this.directory.add(STENCIL_TABLE);
  /** The front, the back, and the back under GL_STENCIL_TEST_TWO_SIDE_EXT. */
  readonly stencilFaces = STENCIL_FACE_TABLES.map((source, i) =>
    i < 2 ? this.directory.add(source) : this.directory.addUnlisted(source),
  );
  readonly depth = this.directory.add(DEPTH_TABLE);
  readonly blend = this.directory.add(BLEND_TABLE);
  readonly colorBuffer = this.directory.add(COLOR_BUFFER_TABLE);
  readonly colorClear = this.directory.add(COLOR_CLEAR_TABLE);
  readonly accum = this.directory.add(ACCUM_TABLE);
  activeQuery: OcclusionQuery | null = null;

  readonly unpack = this.directory.add(UNPACK_TABLE);
  readonly pack = this.directory.add(PACK_TABLE);
  unpackBuffer: BufferObject | null = null;
  packBuffer: BufferObject | null = null;
  readonly transfer = this.directory.add(TRANSFER_TABLE);
  readonly imagingEnables = this.directory.add(IMAGING_TABLE);
  readonly colorMatrix = new MatrixStack(MAX_COLOR_MATRIX_DEPTH, 0);
  readonly pixelMode = this.directory.add(PIXEL_MODE_TABLE);
  /** In the order of their enums, from GL_PIXEL_MAP_I_TO_I. */
  readonly pixelMaps: Float32Array[] = times(10, () => new Float32Array(1));

  readonly renderMode = new RenderMode();

  readonly attribStack: SavedAttributes[] = [];
  /** For each `glPushClientAttrib`, the steps that restore what it saved. */
  readonly clientAttribStack: (() => void)[][] = [];

  window: WindowTarget;
  renderbuffer: TextureObject | null = null;
  drawTarget: RenderTarget;
  readTarget: RenderTarget;
  /** The draw target as it stood when `DIRTY_TARGET` was last resolved. */
  surface: Surface;

  /** @param addressSpace The memory that numeric pointers address when no buffer object is bound: a C program's heap. */
  constructor(
    readonly visual: Visual,
    width: number,
    height: number,
    readonly addressSpace: Memory | null,
  ) {
    this.viewport.box.set([0, 0, width, height]);
    this.scissor.box.set([0, 0, width, height]);
    this.drawTarget = this.readTarget = this.window = new WindowTarget(visual, width, height);
    this.surface = this.window.describe();
  }

  unit(index: number): TextureUnit {
    while (this.units.length <= index) this.units.push(new TextureUnit(this.defaultTextures));
    return this.units[index];
  }

  get activeUnitIndex(): number {
    return this.textureSelector.texture - GL_TEXTURE0;
  }

  get activeUnit(): TextureUnit {
    return this.unit(this.activeUnitIndex);
  }

  /** The stack that `glMatrixMode` selected. */
  get matrices(): MatrixStack {
    const { mode } = this.matrixMode;
    if (mode === GL_MODELVIEW) return this.modelview;
    if (mode === GL_PROJECTION) return this.projection;
    if (mode === GL_TEXTURE) return this.activeUnit.matrices;
    return mode === GL_COLOR ? this.colorMatrix : this.programMatrix(mode - GL_MATRIX0_ARB);
  }

  programMatrix(index: number): MatrixStack {
    return (this.programMatrices[index] ??= new MatrixStack(MAX_PROGRAM_MATRIX_DEPTH, DIRTY_TEXTURING));
  }

  /** Whether drawing reads the material table. */
  get readsMaterials(): boolean {
    return this.lighting.enabled || (this.stages?.readsMaterials ?? false);
  }

  /** Enables or disables the array that an enum such as GL_NORMAL_ARRAY names. */
  switchArray(cap: GLenum, isOn: boolean): void {
    this.arrays.setEnabled(this.arrays.named(cap) ?? invalidEnum('the capability'), isOn);
    if (cap === GL_POINT_SIZE_ARRAY_OES) this.dirty |= DIRTY_PROGRAM;
  }

  locate(pname: GLenum): VariableLocation | undefined {
    return this.directory.locations.get(pname) ?? this.activeUnit.directory.locations.get(pname);
  }
}

/** What one `glPushAttrib` has saved. */
export interface SavedAttributes {
  /** Saves a record that is about to change, if it is one of the groups and has not been saved. */
  keep(record: StateRecord): void;
  /** @param beforeChange Called before a texture object's parameters are put back. */
  restore(beforeChange: (texture: TextureObject) => void): void;
}

export interface OcclusionQuery {
  readonly name: GLuint;
  readonly counter: { readonly total: number };
}
