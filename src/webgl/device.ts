import colorMapShader from '../../shaders/screen/color-map.glsl?raw';
import showShader from '../../shaders/screen/show.glsl?raw';
import { type PixelBounds, intersection } from '../base/rectangle.js';
import {
  GL_BACK,
  GL_DEPTH_BUFFER_BIT,
  GL_FRONT,
  GL_RENDERBUFFER,
  GL_RGBA8,
  GL_STENCIL_BUFFER_BIT,
  GL_TEXTURE_2D,
  GL_TRIANGLES,
  GL_UNSIGNED_INT,
} from '../constants.js';
import type { Draw, DrawQueue, DrawState, Resource } from '../pipeline/draw-queue.js';
import { ProgramKey } from '../pipeline/program-key.js';
import { Settings } from '../pipeline/webgl-settings.js';
import { type Attachment, type Surface, areaOfImage, imageOf } from '../state/render-target.js';
import { type ImageSlot, TextureObject } from '../state/texture-object.js';
import type { GLbitfield } from '../types.js';
import { AppliedSettings } from './applied-settings.js';
import { Bindings, DESTINATION_UNIT, IMAGE_UNIT, SECOND_UNIT } from './bindings.js';
import { Copier } from './copier.js';
import { claimState, yieldState } from './foreign-state.js';
import { Framebuffers } from './framebuffers.js';
import { GeometryBuffers } from './geometry-buffers.js';
import { type DeviceLimits, OPTIONAL_EXTENSIONS, readLimits } from './limits.js';
import { Passes } from './passes.js';
import { type LinkedProgram, ProgramCache } from './programs.js';
import { Surfaces } from './surfaces.js';
import { TextureMirrors } from './textures.js';
import { UniformBuffers } from './uniform-buffers.js';

let download: (device: Device, slot: ImageSlot) => void;

/** Comes before the first texture has an image, so that a program without textures ships no code to read them. */
export function provideDownloads(reader: typeof download): void {
  download = reader;
}

/** Sees every draw a second time, while an occlusion query is active. */
export interface DrawEcho {
  /** Whether it takes the place of the draws. */
  readonly isAlone?: boolean;
  /** Comes before the draws of a queue. */
  begin(device: Device, queue: DrawQueue): void;
  draw(draw: Draw, program: LinkedProgram): void;
  end(): void;
}

/**
 * The GPU side of a context. Apart from what was drawn it holds nothing but copies, so after WebGL loses its context,
 * a new device replaces it and uploads what each draw needs.
 */
export class Device {
  readonly bindings: Bindings;
  readonly settings: AppliedSettings;
  readonly programs: ProgramCache;
  readonly textures: TextureMirrors;
  readonly framebuffers: Framebuffers;
  readonly passes: Passes;
  readonly copier: Copier;
  readonly surfaces: Surfaces;

  private readonly geometry: GeometryBuffers;
  private readonly uniforms: UniformBuffers;
  /** Our own units only fetch texels. This makes any texture complete there. */
  private readonly sampler: WebGLSampler;
  private readonly oneFace = new Settings();
  private scratchTexture: WebGLTexture | null = null;

  constructor(
    readonly gl: WebGL2RenderingContext,
    readonly limits: DeviceLimits = readLimits(gl),
  ) {
    const bindings = (this.bindings = new Bindings(gl));
    const settings = (this.settings = new AppliedSettings(gl));
    this.programs = new ProgramCache(bindings, limits.blockBytes);
    this.textures = new TextureMirrors(bindings, limits, (slot) => download(this, slot));
    this.framebuffers = new Framebuffers(bindings, settings, this.textures);
    this.passes = new Passes(bindings, settings, this.programs);
    this.copier = new Copier(bindings, settings, this.textures, this.framebuffers, this.passes);
    this.surfaces = new Surfaces(bindings, this.textures, this.framebuffers, this.copier);
    this.geometry = new GeometryBuffers(bindings);
    this.uniforms = new UniformBuffers(bindings);
    // Asking for an extension also turns it on, which a restored context needs again.
    for (const name of OPTIONAL_EXTENSIONS) gl.getExtension(name);
    gl.samplerParameteri((this.sampler = bindings.create('Sampler')), gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.samplerParameteri(this.sampler, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    this.claim();
  }

  /** Takes WebGL over, in whatever state other code has left it. */
  claim(): void {
    for (const part of [this.bindings, this.settings, this.geometry, this.uniforms]) part.forget();
    claimState(this.gl, this.sampler);
  }

  /** Leaves WebGL to other code, until `claim`. */
  yield(): void {
    this.settings.apply(this.passes.unscissored(this.gl.drawingBufferWidth, this.gl.drawingBufferHeight));
    yieldState(this.gl);
  }

  /** Frees our copies of these. */
  release(resources: readonly Resource[]): void {
    for (let i = 0; i < resources.length; i++) {
      const resource = resources[i];
      if (resource instanceof TextureObject) this.framebuffers.release(resource);
      else if (resource instanceof ProgramKey) this.programs.release(resource);
      else this.geometry.release(resource);
    }
  }

  /** Draws with settings that have been applied. */
  issueWith(settings: Settings, draw: Draw): void {
    if (!settings.splitsFaces || draw.state.topology !== GL_TRIANGLES) return this.issue(draw);
    for (const face of [GL_BACK, GL_FRONT]) {
      if (!this.oneFace.takeFace(settings, face)) continue;
      this.settings.apply(this.oneFace);
      this.issue(draw);
    }
    this.settings.apply(settings);
  }

  private issue({ state, firstIndex, indexCount, instances }: Draw): void {
    const { gl } = this;
    if (instances > 1) gl.drawElementsInstanced(state.topology, indexCount, GL_UNSIGNED_INT, 4 * firstIndex, instances);
    else gl.drawElements(state.topology, indexCount, GL_UNSIGNED_INT, 4 * firstIndex);
  }

  /** @param values Red, green, blue, alpha, depth and stencil. */
  clear(surface: Surface, bits: GLbitfield, masks: Settings, values: Float32Array): void {
    this.surfaces.enter(surface);
    this.settings.applyMasks(masks);
    this.settings.setClearValues(values);
    this.gl.clear(bits);
    this.surfaces.leave();
  }

  /** Moves what the window's old buffers hold into its new ones, and frees the old. */
  carryOver(old: readonly (Attachment | null)[], fresh: readonly (Attachment | null)[]): void {
    old.forEach((from, i) => {
      if (from === null) return;
      const to = fresh[i] as Attachment;
      const { isOnlyOnGpu, isDepth, storage, samples } = imageOf(from);
      const area = intersection(areaOfImage(from), areaOfImage(to));
      if (isOnlyOnGpu && storage === GL_RGBA8) this.copier.copyColor(from, to, area);
      if (isOnlyOnGpu && isDepth && samples === 0)
        this.copier.copyBits(from, to, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, area);
      this.framebuffers.release(from.texture);
    });
    this.framebuffers.trim(0);
  }

  /** Shows an image, through a colour map if there is one. A draw, unlike a blit, suits every kind of canvas. */
  present(image: Attachment, palette: Uint8Array | null, isTransparent: boolean, premultiplies: boolean): void {
    const area = areaOfImage(image);
    const texture = this.copier.sampleable(image, area);
    if (palette !== null) this.bindings.bindTexture(SECOND_UNIT, GL_TEXTURE_2D, this.uploadScratch(palette, 256, 1));
    this.bindings.drawTo(null);
    this.passes.run(
      palette ? colorMapShader : showShader,
      this.passes.unscissored(area.width, area.height),
      texture,
      Number(!isTransparent),
      Number(premultiplies),
    );
  }

  /** Puts RGBA bytes into a texture that lasts until the next call. */
  uploadScratch(pixels: Uint8Array | null, width: number, height: number): WebGLTexture {
    const { gl, bindings } = this;
    bindings.editTexture(gl.TEXTURE_2D, (this.scratchTexture ??= bindings.create('Texture')));
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return this.scratchTexture;
  }

  dispose(): void {
    this.bindings.destroyAll();
  }

  play(queue: DrawQueue, echo: DrawEcho | null): void {
    const { surfaces } = this;
    const { surface } = queue;
    const canBeSampled = surface.attachments.some(({ texture }) => texture.target !== GL_RENDERBUFFER);
    this.uniforms.upload(queue);
    echo?.begin(this, queue);
    let applied: Settings | null = null;
    for (let i = 0, linked = 0; i < queue.length; i++) {
      const draw = queue.draws[i];
      const { state } = draw;
      const sampled = canBeSampled ? attachedAmong(state, surface) : undefined;
      if (sampled || draw.readsDestination) surfaces.leave();
      if (draw.readsDestination) this.copyDestination(draw.bounds, surface);
      if (state.settings !== applied || sampled || draw.readsDestination || echo) {
        surfaces.enter(surface, sampled);
        this.settings.apply((applied = state.settings as Settings));
      }
      // At the first program that has to be linked, so do all that follow.
      if (!this.programs.has(state.program) && i >= linked)
        for (linked = i; linked < queue.length; linked++) this.programs.start(queue.draws[linked].state.program);
      const program = this.programs.use(state.program);
      if (program !== null) {
        state.program.stages?.upload(this.gl, program.handle, queue.uniforms.data, state.uniforms);
        this.bindInputs(draw, queue);
        if (!echo?.isAlone) this.issueWith(state.settings as Settings, draw);
        echo?.draw(draw, program);
      }
      if (!sampled) continue;
      surfaces.leave();
      applied = null;
    }
    surfaces.leave();
    echo?.end();
  }

  private bindInputs(draw: Draw, queue: DrawQueue): void {
    const { textures, textureCount, image } = draw.state;
    for (let unit = 0; unit < textureCount; unit++) {
      const texture = textures[unit];
      if (texture !== null) this.textures.bind(unit, texture);
    }
    if (image !== null) this.textures.bind(IMAGE_UNIT, image);
    this.uniforms.bind(draw, queue);
    this.geometry.bind(draw);
    this.settings.setWinding(draw.isClockwise);
  }

  /** A shader cannot read the buffer that it draws to, so logic operations read a copy. */
  private copyDestination({ left, bottom, right, top }: PixelBounds, { outputs }: Surface): void {
    const source = outputs[outputs.length - 1];
    if (!source) return;
    const whole = areaOfImage(source);
    const copy = this.framebuffers.scratch('destination', GL_RGBA8, whole);
    this.copier.copyColor(
      source,
      copy,
      intersection(whole, { x: left, y: bottom, width: right - left, height: top - bottom }),
    );
    this.bindings.bindTexture(DESTINATION_UNIT, GL_TEXTURE_2D, this.textures.attachable(copy).handle);
  }
}

/** The textures that a draw samples, if it also draws to any of them. */
function attachedAmong(
  { textures, textureCount }: DrawState,
  { attachments }: Surface,
): (TextureObject | null)[] | undefined {
  for (let unit = 0; unit < textureCount; unit++)
    for (let i = 0; i < attachments.length; i++)
      if (attachments[i].texture === textures[unit]) return textures.slice(0, textureCount);
  return undefined;
}
