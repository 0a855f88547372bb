// Merges geometry into as few draws as the state allows, in order.
//
// Setters never flush. They raise dirty flags, and the next primitive resolves those into a `DrawState`. If that equals
// the open draw's, the draw grows. The modelview matrix and the materials are no part of it: they are entries in two
// tables, and each vertex or instance carries a slot that points into them.

import { GLError } from '../base/errors.js';
import type { PixelBounds } from '../base/rectangle.js';
import { GL_INVALID_OPERATION } from '../constants.js';
import { provokeFirst } from '../geometry/assembly.js';
import type { VertexStore } from '../geometry/vertex-store.js';
import type { IndexList } from '../memory/growable.js';
import {
  writeInstance,
  writeLights,
  writeMaterials,
  writeObject,
  writeScene,
  writeTexturing,
} from '../pipeline/blocks.js';
import { type Draw, DrawQueue, DrawState, type Resource } from '../pipeline/draw-queue.js';
import { settingsVariant, shadersHeedSettings, writeSettings } from '../pipeline/settings.js';
import type { Technique } from '../pipeline/technique.js';
import { Techniques } from '../pipeline/techniques.js';
import { VersionedBlock } from '../pipeline/uniform-arena.js';
import { Settings } from '../pipeline/webgl-settings.js';
import { appliedTexture } from '../state/applied-texture.js';
import { settleColorMaterial } from '../state/color-material.js';
import {
  DIRTY_ALL,
  DIRTY_BINDINGS,
  DIRTY_LIGHTS,
  DIRTY_MATERIAL,
  DIRTY_OBJECT,
  DIRTY_PROGRAM,
  DIRTY_SCENE,
  DIRTY_SETTINGS,
  DIRTY_TARGET,
  DIRTY_TEXTURING,
} from '../state/dirty.js';
import type { Surface } from '../state/render-target.js';
import type { State } from '../state/state.js';
import type { TextureObject } from '../state/texture-object.js';
import { sampledFor } from '../state/texture-wrap.js';
import { COLOR, SLOT, SLOT_RADIX, attributeAt, copyAttributes, sameAttributes } from '../state/vertex.js';
import type { Device, DrawEcho } from '../webgl/device.js';
import type { Outlet } from '../webgl/outlet.js';
import type { Reports } from './reports.js';

/** Past these sizes the queue is submitted, which bounds its memory. The next upload then waits for those draws. */
const MAX_QUEUED_INDICES = 2 ** 22;
const MAX_QUEUED_DRAWS = 4096;
const MAX_QUEUED_FLOATS = 2 ** 22;
const MAX_RETIRED = 256;
/** All that `glViewport` raises. */
const DIRTY_VIEWPORT = DIRTY_PROGRAM | DIRTY_SETTINGS | DIRTY_SCENE;

/** Shows what is drawn to the window. */
export interface Display {
  /** Follows a change in the canvas's size. */
  matchCanvas(): void;
  /** Notes drawing, which shows when the program yields if it went to the window. */
  touch(surface: Surface): void;
}

/** Looks after the stages that a program brings. A context has none until it makes a shader or an assembly program. */
export interface Shading {
  /** Takes note of dirty flags, and brings the state's stages and the root of the keys up to date. */
  absorb(dirty: number): void;
  /** Why the stages cannot draw. */
  readonly refusal: GLError | null;
  /** Adds their blocks, uniforms and textures to a draw's state. */
  resolve(next: DrawState): void;
}

let mergeDraws: ((queue: DrawQueue) => void) | undefined;

/** Comes before the first texture has an image, so that a program without textures ships no code to batch them. */
export function provideMerging(merge: typeof mergeDraws): void {
  mergeDraws = merge;
}

const NO_ASSEMBLY = new GLError(GL_INVALID_OPERATION, 'an assembly program is enabled, but none has been loaded');

export class Batcher {
  shading: Shading | null = null;
  display: Display | null = null;
  /** Why nothing can be drawn in the current state, once `open` has run. */
  refusal: GLError | null = null;
  readonly queue: DrawQueue;
  readonly techniques: Techniques;

  private readonly scene: VersionedBlock;
  private readonly lights: VersionedBlock;
  private readonly texturing: VersionedBlock;
  private readonly nextSettings = new Settings();
  /** What the next primitive is drawn with. */
  private readonly next = new DrawState();
  private technique: Technique | null = null;
  private variant = -1;
  private wereSettingsHeeded = false;
  /** Dirty flags that have yet to be resolved. Some wait until a technique needs them. */
  private stale: number = DIRTY_ALL;
  /** The last draw, as long as `next` equals its state. */
  private last: Draw | null = null;

  /** Sees each draw again, while an occlusion query is active. */
  echo: DrawEcho | null = null;

  /** @param peers The outlets of all the contexts that share objects with this one, its own included. */
  constructor(
    readonly state: State,
    public outlet: Outlet,
    private readonly peers: ReadonlySet<Outlet>,
    private readonly reports: Reports,
  ) {
    const { device } = outlet;
    this.queue = new DrawQueue(state.surface, device.limits.blockBytes, device.limits.isSwiftShader);
    this.techniques = new Techniques(this.state, this.queue, device.limits);
    this.scene = new VersionedBlock(this.queue.blocks, writeScene);
    this.lights = new VersionedBlock(this.queue.blocks, writeLights);
    this.texturing = new VersionedBlock(this.queue.blocks, writeTexturing);
  }

  get device(): Device {
    return this.outlet.device;
  }

  /** Comes before each piece of geometry. It is the last point at which the queue may be submitted. */
  open(): void {
    const { queue } = this;
    // A program that resizes the canvas in mid-frame sets the viewport too.
    if (queue.length === 0 || (this.state.dirty & DIRTY_VIEWPORT) === DIRTY_VIEWPORT) this.display?.matchCanvas();
    if (
      queue.indices.length > MAX_QUEUED_INDICES ||
      queue.length > MAX_QUEUED_DRAWS ||
      queue.objects.length + queue.uniforms.length > MAX_QUEUED_FLOATS
    )
      this.submit();
    if (this.state.dirty & DIRTY_TARGET) this.retarget();
    this.absorbChanges();
  }

  /** Sends the queued draws, and returns the device for work that has to come after them. */
  flushed(): Device {
    this.display?.matchCanvas();
    this.submit();
    if (this.state.dirty & DIRTY_TARGET) this.retarget();
    return this.device;
  }

  /** A queue has one surface. */
  private retarget(): void {
    const { state } = this;
    const surface = state.drawTarget.describe();
    state.dirty &= ~DIRTY_TARGET;
    if (surface.equals(state.surface)) return;
    this.submit();
    state.surface = this.queue.surface = surface;
    state.dirty = DIRTY_ALL & ~DIRTY_TARGET;
  }

  /** Resolves the state for a technique. */
  use(technique: Technique, image: TextureObject | null = null): void {
    if (technique === this.technique && image === this.next.image) return;
    const { next, state, stale } = this;
    this.technique = technique;
    next.program = technique.program;
    next.topology = technique.topology;
    next.inputs = technique.inputs;
    next.image = image;
    if (image !== null) image.lastQueue = this.queue.serial;
    if (stale & DIRTY_SETTINGS || settingsVariant(technique) !== this.variant) this.resolveSettings(technique);
    if (stale & DIRTY_SCENE) this.scene.update(state);
    if (stale & (DIRTY_TEXTURING | DIRTY_BINDINGS)) this.resolveTextures();
    if (stale & DIRTY_LIGHTS && technique.isLit) this.lights.update(state);
    this.stale &= ~(
      DIRTY_SETTINGS |
      DIRTY_SCENE |
      DIRTY_TEXTURING |
      DIRTY_BINDINGS |
      (technique.isLit ? DIRTY_LIGHTS : 0)
    );
    next.scene = this.scene.offset;
    next.lights = technique.isLit ? this.lights.offset : -1;
    next.readsMaterials = technique.isLit || (state.stages?.readsMaterials ?? false);
    this.shading?.resolve(next);
    if (this.last !== null && !this.last.state.equals(next)) this.last = null;
  }

  /** The slot of the current modelview matrix and materials. */
  place(): number {
    const {
      queue: { objects },
      technique,
    } = this;
    this.absorbChanges();
    // A glMaterial inside the block may have changed the program.
    if (this.technique === null && technique !== null) this.use(this.techniques.get(technique.pass));
    if (this.stale & DIRTY_OBJECT) {
      const at = objects.add();
      writeObject(this.state, objects.data, at);
      this.stale &= ~DIRTY_OBJECT;
    }
    return objects.slot + SLOT_RADIX * this.placeMaterials();
  }

  /** After `place`: a slot with the same matrix, and the materials at `snapshots[start]`. */
  placeWith(snapshots: Float32Array, start: number): number {
    const { objects, materials } = this.queue;
    const at = materials.add();
    writeMaterials(this.state, snapshots, start, materials.data, at);
    this.stale |= DIRTY_MATERIAL;
    return objects.slot + SLOT_RADIX * materials.slot;
  }

  /**
   * Draws the queue's indices from `start` on, which point into a stream.
   * @param slot The slot of all those vertices; -1 if they differ, or have none.
   * @param bounds The pixels that they may touch, if the technique reads the colour buffer.
   */
  commit(vertices: VertexStore, start: number, slot: number, bounds: PixelBounds | null): void {
    const { indices } = this.queue;
    const count = indices.length - start;
    if (count === 0) return;
    if ((this.technique as Technique).provokesFirst) provokeFirst(indices, start, this.next.topology);
    let draw = this.continuable(vertices, indices);
    if (draw !== null && !(bounds !== null && bounds.overlaps(draw.bounds))) {
      draw.indexCount += count;
      if (draw.onlySlot !== slot) draw.onlySlot = -1;
      if (bounds !== null) draw.bounds.include(bounds.left, bounds.bottom, bounds.right, bounds.top);
      return;
    }
    draw = this.startDraw(vertices, indices, start);
    draw.onlySlot = slot;
    draw.readsDestination = bounds !== null;
    if (bounds !== null) draw.bounds.set(bounds.left, bounds.bottom, bounds.right, bounds.top);
  }

  /**
   * Draws `indices` from `start` on, with vertices that live on the GPU. Repeats become one instanced draw,
   * unless each is so large that a fixed place for its matrix is worth more than the calls.
   */
  commitInstance(vertices: VertexStore, indices: IndexList, start: number, isClockwise: boolean): void {
    if (indices.length === start) return;
    const { objects } = this.queue;
    const current = this.state.current.vertex;
    const at = objects.add();
    writeObject(this.state, objects.data, at);
    const material = this.placeMaterials();
    writeInstance(objects.data, at, material, vertices.mask & attributeAt(COLOR).bit ? null : current);
    this.stale |= DIRTY_OBJECT;

    const constantMask = (this.technique as Technique).attributes & ~vertices.mask & ~attributeAt(COLOR).bit;
    let draw = this.continuable(vertices, indices);
    const repeats =
      draw !== null &&
      draw.firstIndex === start &&
      draw.indexCount < 4 * this.queue.minFixedIndices &&
      draw.constants[SLOT] + draw.instances === objects.slot &&
      draw.isClockwise === isClockwise &&
      sameAttributes(constantMask, draw.constants, current);
    if (draw === null || !repeats) {
      draw = this.startDraw(vertices, indices, start);
      draw.constants[SLOT] = objects.slot;
      draw.isClockwise = isClockwise;

      copyAttributes(constantMask, current, 0, draw.constants, 0);
    }
    draw.onlySlot = ++draw.instances === 1 ? objects.slot + SLOT_RADIX * material : -1;
  }

  /** To be called before a texture's images or parameters change. */
  beforeChanging(texture: TextureObject): void {
    if (texture.lastQueue === this.queue.serial) this.submit();
    texture.revision++;
    this.state.dirty |= DIRTY_PROGRAM | DIRTY_TEXTURING;
  }

  /** Frees something on the GPU, once the queued draws have gone out. */
  retire(...resources: Resource[]): void {
    this.queue.retired.push(...resources);
    // A program that makes and deletes objects without showing anything must not pile them up.
    if (this.queue.retired.length > MAX_RETIRED) this.submit();
  }

  /** Hands the queue to the device. */
  submit(echo: DrawEcho | null = this.echo): void {
    const { queue } = this;
    if (queue.length === 0 && queue.retired.length === 0 && this.technique === null && this.stale === DIRTY_ALL) return;
    mergeDraws?.(queue);
    if (queue.length > 0) this.reports.observer?.submitting(queue);
    queue.fixPlacements();
    if (queue.length > 0) this.device.play(queue, echo);
    if (queue.retired.length > 0) for (const { device } of this.peers) device.release(queue.retired);
    this.device.framebuffers.trim();
    queue.clear();
    this.stale = DIRTY_ALL;
    this.scene.offset = this.lights.offset = this.texturing.offset = -1;
    this.technique = this.last = this.next.settings = null;
  }

  private absorbChanges(): void {
    let { dirty } = this.state;
    if (dirty === 0) return;
    if (dirty & (DIRTY_SETTINGS | DIRTY_PROGRAM)) {
      const areHeeded = shadersHeedSettings(this.state);
      if (areHeeded || this.wereSettingsHeeded) dirty |= DIRTY_PROGRAM | DIRTY_SCENE;
      this.wereSettingsHeeded = areHeeded;
    }
    this.state.dirty = 0;
    this.stale |= dirty;
    this.shading?.absorb(dirty);
    if (dirty & DIRTY_PROGRAM) {
      const { surface, program } = this.state;
      const lacksAssembly = this.shading === null && (program.vertexAssembly || program.fragmentAssembly);
      this.techniques.invalidate();
      this.refusal = surface.refusal ?? (lacksAssembly ? NO_ASSEMBLY : (this.shading?.refusal ?? null));
    }
    if (dirty & ~(DIRTY_OBJECT | DIRTY_MATERIAL)) this.technique = null;
  }

  private resolveSettings(technique: Technique): void {
    const { next, nextSettings } = this;
    const { width, height } = this.state.surface;
    this.variant = settingsVariant(technique);
    writeSettings(this.state, technique, nextSettings.reset(width, height));
    next.settings = this.queue.settingsLike(nextSettings);
  }

  private resolveTextures(): void {
    const { next, state } = this;
    next.textureCount = 0;
    for (let unit = 0; unit < state.units.length; unit++) {
      const texture = appliedTexture(state, unit);
      next.textures[unit] = texture && sampledFor(texture);
      if (texture === null) continue;
      texture.lastQueue = this.queue.serial;
      next.textureCount = unit + 1;
    }
    const isTextured = next.textureCount > 0 || (state.stages?.coordinates ?? 0) !== 0;
    if (isTextured && this.stale & DIRTY_TEXTURING) this.texturing.update(state);
    next.texturing = isTextured ? this.texturing.offset : -1;
  }

  private placeMaterials(): number {
    const { materials } = this.queue;
    if (!this.state.readsMaterials) return 0;
    if (this.state.lighting.colorMaterial && this.state.stages?.readsMaterials) {
      // A shader sees the current colour in the material, and not the vertex's.
      settleColorMaterial(this.state);
      this.stale |= DIRTY_MATERIAL;
    }
    if (this.stale & DIRTY_MATERIAL) {
      const at = materials.add();
      writeMaterials(this.state, this.state.lighting.materials, 0, materials.data, at);
      this.stale &= ~DIRTY_MATERIAL;
    }
    return materials.slot;
  }

  /** The last draw, if it has the state, the buffers and the table pages that the next primitive needs. */
  private continuable(vertices: VertexStore, indices: IndexList): Draw | null {
    const { last, queue } = this;
    if (last === null || last.vertices !== vertices || last.indices !== indices) return null;
    // A draw whose faces WebGL has to take apart would reorder its primitives.
    if (last.state.settings?.splitsFaces) return null;
    return last.objects === queue.objects.page && last.materials === queue.materials.page ? last : null;
  }

  private startDraw(vertices: VertexStore, indices: IndexList, start: number): Draw {
    const { queue } = this;
    const draw = (this.last = queue.addDraw(vertices, indices));
    draw.state.copy(this.next);
    draw.objects = queue.objects.page;
    draw.materials = queue.materials.page;
    draw.firstIndex = start;
    draw.indexCount = indices.length - start;
    draw.instances = 0;
    draw.isClockwise = draw.readsDestination = false;
    if (queue.length === 1) for (const { texture } of queue.surface.attachments) texture.lastQueue = queue.serial;
    this.display?.touch(queue.surface);
    return draw;
  }
}
