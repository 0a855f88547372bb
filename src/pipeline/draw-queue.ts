import { GL_POINTS } from '../constants.js';
import type { Topology } from '../geometry/assembly.js';
import type { Geometry } from '../geometry/mesh.js';
import { VertexStore } from '../geometry/vertex-store.js';
import { copyFloats, FloatList, IndexList } from '../memory/growable.js';
import { PixelBounds } from '../software/window.js';
import { MAX_TEXTURE_UNITS } from '../state/limits.js';
import type { TextureObject } from '../state/texture-object.js';
import { times } from '../state/variable.js';
import { FULL_STRIDE, maskFor, SLOT_RADIX } from '../state/vertex.js';
import { MATERIAL_FLOATS, OBJECT_FLOATS } from './blocks.js';
import { EMPTY_KEY, type ProgramKey } from './program-key.js';
import { Settings } from './settings.js';
import { ALIGNMENT, PagedTable } from './uniform-arena.js';

/** Everything about a draw that comes from state. Draws that agree on it can be one. */
export class DrawState {
  program: ProgramKey = EMPTY_KEY;
  topology: Topology = GL_POINTS;
  settings: Settings | null = null;
  /** Where the versions of the uniform blocks start, in floats; -1 for one that the program lacks. */
  scene = -1;
  lights = -1;
  texturing = -1;
  readonly textures: (TextureObject | null)[] = times(MAX_TEXTURE_UNITS, () => null);
  /** The glyph atlas or the image that a window rectangle shows. */
  image: TextureObject | null = null;

  copy(from: DrawState): void {
    this.program = from.program;
    this.topology = from.topology;
    this.settings = from.settings;
    this.scene = from.scene;
    this.lights = from.lights;
    this.texturing = from.texturing;
    this.image = from.image;
    for (let unit = 0; unit < MAX_TEXTURE_UNITS; unit++) this.textures[unit] = from.textures[unit];
  }

  equals(other: DrawState): boolean {
    for (let unit = 0; unit < MAX_TEXTURE_UNITS; unit++) if (this.textures[unit] !== other.textures[unit]) return false;
    return (
      this.program === other.program &&
      this.topology === other.topology &&
      this.settings === other.settings &&
      this.scene === other.scene &&
      this.lights === other.lights &&
      this.texturing === other.texturing &&
      this.image === other.image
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
  firstObject = 0;
  /** The slot of all its vertices and instances; -1 if they differ. */
  onlySlot = -1;
  /** Where a copy of that slot's entries starts among the blocks, if the program reads them there; else -1. */
  placement = -1;
  isClockwise = false;
  /** The attributes that the vertices lack, and their values. */
  constantMask = 0;
  readonly constants = new Float32Array(FULL_STRIDE);
  /** Whether the shader reads the colour buffer, and where. */
  readsDestination = false;
  readonly bounds = new PixelBounds();

  constructor(
    public vertices: VertexStore,
    public indices: IndexList,
  ) {}
}

/** Below this, changing programs costs more than it saves. */
const MIN_FIXED_INDICES = 2048;

/** Something that the device may hold a copy of. */
export type Resource = VertexStore | IndexList | TextureObject;

/**
 * The draws since the last submission, and the data that they share. It is plain data, and all of it is reused:
 * the device uploads each buffer once and then plays the draws.
 */
export class DrawQueue {
  /** Counts submissions. */
  serial = 0;
  /** The first `length` are in use. */
  readonly draws: Draw[] = [];
  length = 0;
  readonly indices = new IndexList();
  readonly blocks = new FloatList();
  readonly objects: PagedTable;
  readonly materials: PagedTable;
  /** To be freed on the GPU after the draws. */
  readonly retired: Resource[] = [];
  private readonly streams: Geometry[] = [];
  private readonly settings: Settings[] = [];
  private settingsUsed = 0;

  constructor(blockBytes: number) {
    this.objects = new PagedTable(OBJECT_FLOATS, blockBytes);
    this.materials = new PagedTable(MATERIAL_FLOATS, blockBytes);
  }

  /** The vertex stream of a layout. */
  stream(prefix: number, extras: number): Geometry {
    for (let i = 0; i < this.streams.length; i++) {
      const { vertices } = this.streams[i];
      if (vertices.prefix === prefix && vertices.extras === extras) return this.streams[i];
    }
    const stream = { vertices: new VertexStore(prefix, maskFor(prefix), extras), indices: this.indices };
    this.streams.push(stream);
    return stream;
  }

  addDraw(vertices: VertexStore, indices: IndexList): Draw {
    const draw = (this.draws[this.length++] ??= new Draw(vertices, indices));
    draw.vertices = vertices;
    draw.indices = indices;
    return draw;
  }

  addSettings(from: Settings): Settings {
    const settings = (this.settings[this.settingsUsed++] ??= new Settings());
    settings.values.set(from.values);
    return settings;
  }

  /**
   * Gives each large draw that has one matrix and one material a program that reads them at a fixed place. Indexing the
   * tables would double the time of its vertices on a software GPU.
   */
  fixPlacements(): void {
    const { blocks, objects, materials } = this;
    for (let i = 0; i < this.length; i++) {
      const draw = this.draws[i];
      const { onlySlot, state } = draw;
      draw.placement = -1;
      if (onlySlot < 0 || draw.indexCount < MIN_FIXED_INDICES) continue;
      const at = (draw.placement = blocks.extend(ALIGNMENT));
      const material = draw.materials + Math.floor(onlySlot / SLOT_RADIX) * MATERIAL_FLOATS;
      copyFloats(objects.data, draw.objects + (onlySlot % SLOT_RADIX) * OBJECT_FLOATS, blocks.data, at, OBJECT_FLOATS);
      if (state.lights >= 0) copyFloats(materials.data, material, blocks.data, at + OBJECT_FLOATS, MATERIAL_FLOATS);
      state.program = state.program.with('ONE_PLACEMENT');
    }
  }

  clear(): void {
    this.serial++;
    this.length = this.settingsUsed = this.retired.length = 0;
    this.indices.clear();
    this.blocks.clear();
    this.objects.clear();
    this.materials.clear();
    for (let i = 0; i < this.streams.length; i++) this.streams[i].vertices.clear();
  }
}
