import { PixelBounds } from '../base/rectangle.js';
import { GL_POINTS } from '../constants.js';
import type { Topology } from '../geometry/assembly.js';
import type { Geometry } from '../geometry/mesh.js';
import { layoutFor } from '../geometry/vertex-layout.js';
import { VertexStore } from '../geometry/vertex-store.js';
import { DoubleList, FloatList, IndexList, copyFloats } from '../memory/growable.js';
import type { Surface } from '../state/render-target.js';
import type { TextureObject } from '../state/texture-object.js';
import { SLOT, SLOT_RADIX, VERTEX_FLOATS, attributeAt } from '../state/vertex.js';
import { MATERIAL_FLOATS, OBJECT_FLOATS } from './blocks.js';
import { EMPTY_KEY, type ProgramKey } from './program-key.js';
import { ALIGNMENT, PagedTable } from './uniform-arena.js';
import { Settings } from './webgl-settings.js';

/** Everything about a draw that comes from state. Draws that agree on it can be one. */
export class DrawState {
  program: ProgramKey = EMPTY_KEY;
  topology: Topology = GL_POINTS;
  /** The attributes that the program declares. Their order gives their locations. */
  inputs = 0;
  settings: Settings | null = null;
  /** Where the versions of the uniform blocks start, in floats; -1 for one that the program lacks. */
  scene = -1;
  lights = -1;
  texturing = -1;
  builtIns = -1;
  samplings = -1;
  /** Where the table of the program's own uniforms starts; -1 if there is none. */
  uniforms = -1;
  readsMaterials = false;
  /** For WebGL's units. The first `textureCount` are in use. */
  readonly textures: (TextureObject | null)[] = [];
  textureCount = 0;
  /** The glyph atlas or the image that a window rectangle shows. */
  image: TextureObject | null = null;

  copy(from: DrawState): void {
    this.program = from.program;
    this.topology = from.topology;
    this.settings = from.settings;
    this.scene = from.scene;
    this.lights = from.lights;
    this.texturing = from.texturing;
    this.builtIns = from.builtIns;
    this.samplings = from.samplings;
    this.uniforms = from.uniforms;
    this.readsMaterials = from.readsMaterials;
    this.image = from.image;
    this.inputs = from.inputs;
    this.textureCount = from.textureCount;
    for (let unit = 0; unit < from.textureCount; unit++) this.textures[unit] = from.textures[unit];
  }

  hasTexturesOf(other: DrawState): boolean {
    for (let unit = 0; unit < this.textureCount; unit++) if (this.textures[unit] !== other.textures[unit]) return false;
    return this.textureCount === other.textureCount && this.image === other.image;
  }

  equals(other: DrawState): boolean {
    return this.hasTexturesOf(other) && this.equalsButForTextures(other);
  }

  equalsButForTextures(other: DrawState): boolean {
    return (
      this.program === other.program &&
      this.topology === other.topology &&
      this.settings === other.settings &&
      this.scene === other.scene &&
      this.lights === other.lights &&
      this.texturing === other.texturing &&
      this.builtIns === other.builtIns &&
      this.samplings === other.samplings &&
      this.uniforms === other.uniforms
    );
  }
}

/** One WebGL draw call. */
export class Draw {
  readonly state = new DrawState();
  /** Where the pages of the object and material tables start, in floats. */
  objects = 0;
  materials = 0;
  firstIndex = 0;
  indexCount = 0;
  /** 0 for streamed vertices, which carry their own slots. */
  instances = 0;

  /** The slot of all its vertices and instances; -1 if they differ. */
  onlySlot = -1;
  /** Where a copy of that slot's entries starts among the blocks, if the program reads them there; else -1. */
  placement = -1;
  isClockwise = false;

  /** For the attributes that a mesh lacks. Its slot is that of its first instance, and its colour is white times the instance's. */
  readonly constants = new Float32Array(VERTEX_FLOATS).fill(1);
  /** Whether the shader reads the colour buffer, and where. */
  readsDestination = false;
  readonly bounds = new PixelBounds();

  constructor(
    public vertices: VertexStore,
    public indices: IndexList,
  ) {}
}

let lastSerial = 0;

/** A frame goes back and forth between a few settings. */
const RECENT_SETTINGS = 8;

/** Something that the device may hold a copy of. */
export type Resource = VertexStore | IndexList | TextureObject | ProgramKey;

/**
 * The draws since the last submission, and the data that they share. It is plain data, and all of it is reused:
 * the device uploads each buffer once and then plays the draws.
 */
export class DrawQueue {
  /** Differs for every submission of every queue. */
  serial = 0;
  /** The first `length` are in use. */
  readonly draws: Draw[] = [];
  length = 0;
  readonly indices = new IndexList();
  readonly blocks = new FloatList();
  /** The values of the program's own uniforms, as src/programs/uniform.ts records them. */
  readonly uniforms = new DoubleList();
  readonly objects: PagedTable;
  readonly materials: PagedTable;
  /** To be freed on the GPU after the draws. */
  readonly retired: Resource[] = [];
  private readonly streams: Geometry[] = [];
  private readonly settings: Settings[] = [];
  private settingsUsed = 0;
  /** Below this, a fixed placement costs more than it saves: a change of program and, the first time, a link. */
  readonly minFixedIndices: number;

  constructor(
    public surface: Surface,
    blockBytes: number,
    isSwiftShader: boolean,
  ) {
    this.minFixedIndices = isSwiftShader ? 2048 : 32768;
    this.objects = new PagedTable(OBJECT_FLOATS, blockBytes);
    this.materials = new PagedTable(MATERIAL_FLOATS, blockBytes);
    this.clear();
  }

  /** The vertex stream of a layout. */
  stream(attributes: number, extras: number): Geometry {
    const layout = layoutFor(attributes);
    for (let i = 0; i < this.streams.length; i++) {
      const { vertices } = this.streams[i];
      if (vertices.layout === layout && vertices.extras === extras) return this.streams[i];
    }
    const stream = { vertices: new VertexStore(layout.mask, extras), indices: this.indices };
    stream.vertices.clear();
    this.streams.push(stream);
    return stream;
  }

  addDraw(vertices: VertexStore, indices: IndexList): Draw {
    const draw = (this.draws[this.length++] ??= new Draw(vertices, indices));
    draw.vertices = vertices;
    draw.indices = indices;
    return draw;
  }

  /** The queue's own copy. */
  settingsLike(from: Settings): Settings {
    for (let i = this.settingsUsed - 1; i >= 0 && i >= this.settingsUsed - RECENT_SETTINGS; i--)
      if (this.settings[i].equals(from)) return this.settings[i];
    const settings = (this.settings[this.settingsUsed++] ??= new Settings());
    settings.values.set(from.values);
    return settings;
  }

  /**
   * Gives each large draw that has one matrix and one material a program that reads them at a fixed place. Indexing the
   * tables takes SwiftShader three times as long for each vertex.
   */
  fixPlacements(): void {
    const { blocks, objects, materials } = this;
    for (let i = 0; i < this.length; i++) {
      const draw = this.draws[i];
      const { onlySlot, state } = draw;
      draw.placement = -1;
      if (onlySlot < 0 || draw.indexCount < this.minFixedIndices || !(state.inputs & attributeAt(SLOT).bit)) continue;
      const at = (draw.placement = blocks.extend(ALIGNMENT));
      const material = draw.materials + Math.floor(onlySlot / SLOT_RADIX) * MATERIAL_FLOATS;
      copyFloats(objects.data, draw.objects + (onlySlot % SLOT_RADIX) * OBJECT_FLOATS, blocks.data, at, OBJECT_FLOATS);
      if (state.readsMaterials) copyFloats(materials.data, material, blocks.data, at + OBJECT_FLOATS, MATERIAL_FLOATS);
      state.program = state.program.with('ONE_PLACEMENT');
    }
  }

  clear(): void {
    this.serial = ++lastSerial;
    this.length = this.settingsUsed = this.retired.length = 0;
    this.uniforms.clear();
    this.indices.clear();
    this.blocks.clear();
    this.objects.clear();
    this.materials.clear();
    for (let i = 0; i < this.streams.length; i++) this.streams[i].vertices.clear();
  }
}
