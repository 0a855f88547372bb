import colorMapShader from '../../shaders/screen/color-map.glsl?raw';
import copyShader from '../../shaders/screen/copy.glsl?raw';
import {
  GL_COLOR_BUFFER_BIT,
  GL_RGBA,
  GL_RGBA8,
  GL_TEXTURE_2D,
  GL_TRIANGLES,
  GL_UNSIGNED_BYTE,
  GL_UNSIGNED_INT,
} from '../constants.js';
import type { Visual } from '../context/options.js';
import { clamp } from '../memory/number-types.js';
import type { Draw, DrawQueue } from '../pipeline/draw-queue.js';
import { Settings } from '../pipeline/settings.js';
import type { PixelBounds } from '../software/window.js';
import { MAX_TEXTURE_UNITS } from '../state/limits.js';
import { BACK_BUFFER, FRONT_BUFFER } from '../state/state.js';
import { TextureObject } from '../state/texture-object.js';
import type { GLbitfield } from '../types.js';
import { AppliedSettings } from './applied-settings.js';
import { Bindings, DESTINATION_UNIT, IMAGE_UNIT, SECOND_UNIT, SOURCE_UNIT } from './bindings.js';
import { GeometryBuffers, UniformBuffers } from './buffers.js';
import { Framebuffer } from './framebuffer.js';
import { type DeviceLimits, readLimits } from './limits.js';
import { type LinkedProgram, ProgramCache } from './programs.js';
import { TextureMirrors } from './textures.js';

/** Sees every draw a second time, while an occlusion query is active. */
export interface DrawEcho {
  draw(draw: Draw, program: LinkedProgram): void;
  copyDepth(): void;
  total(): number;
}

/**
 * The GPU side of a context. It holds nothing but copies, so after WebGL loses its context, a new device replaces it
 * and uploads what each draw needs.
 */
export class Device {
  readonly bindings: Bindings;
  readonly settings: AppliedSettings;
  readonly programs: ProgramCache;
  readonly textures: TextureMirrors;
  readonly framebuffer: Framebuffer;
  echo: DrawEcho | null = null;
  private readonly geometry: GeometryBuffers;
  private readonly uniforms: UniformBuffers;
  private readonly plain = new Settings();
  private scratchTexture: WebGLTexture | null = null;

  constructor(
    readonly gl: WebGL2RenderingContext,
    private readonly visual: Visual,
    readonly limits: DeviceLimits = readLimits(gl, visual),
  ) {
    this.bindings = new Bindings(gl);
    this.settings = new AppliedSettings(gl);
    this.programs = new ProgramCache(this.bindings, limits.blockBytes);
    this.textures = new TextureMirrors(this.bindings, limits);
    this.geometry = new GeometryBuffers(this.bindings);
    this.uniforms = new UniformBuffers(this.bindings);

    this.configure();
    this.framebuffer = new Framebuffer(this, visual);
    this.framebuffer.resize();
  }

  /** Draws a queue, then frees what it retired. */
  play(queue: DrawQueue): void {
    if (queue.length > 0) this.uniforms.upload(queue);
    let applied: Settings | null = null;
    for (let i = 0; i < queue.length; i++) {
      const draw = queue.draws[i];
      const settings = draw.state.settings as Settings;
      if (draw.readsDestination) this.copyDestination(draw.bounds, settings.drawBuffers[0]);
      if (settings !== applied || draw.readsDestination || this.echo) {
        this.framebuffer.drawTo(settings.drawBuffers[0]);
        this.settings.apply((applied = settings));
      }
      const program = this.programs.use(draw.state.program);
      if (program === null) break;
      this.bindInputs(draw, queue);
      this.issue(draw);
      this.echo?.draw(draw, program);
    }
    for (let i = 0; i < queue.retired.length; i++) {
      const resource = queue.retired[i];
      if (resource instanceof TextureObject) this.textures.release(resource);
      else this.geometry.release(resource);
    }
  }

  /** The draw call alone. */
  issue({ state, firstIndex, indexCount, instances }: Draw): void {
    const { gl } = this;
    if (instances > 1) gl.drawElementsInstanced(state.topology, indexCount, GL_UNSIGNED_INT, 4 * firstIndex, instances);
    else gl.drawElements(state.topology, indexCount, GL_UNSIGNED_INT, 4 * firstIndex);
  }

  /** @param values Red, green, blue, alpha, depth and stencil. */
  clear(bits: GLbitfield, masks: Settings, values: Float32Array): void {
    this.framebuffer.drawTo(masks.drawBuffers[0]);
    this.settings.applyMasks(masks);
    this.settings.setClearValues(values);
    this.gl.clear(bits);
    this.echo?.copyDepth();
  }

  /** Shows the front buffer, through a colour map if there is one. A draw, unlike a blit, suits every kind of canvas. */
  present(palette: Uint8Array | null): void {
    const { texture } = this.framebuffer.resolve(FRONT_BUFFER);
    this.bindings.drawTo(null);
    if (palette === null)
      return this.runPass(copyShader, this.plainSettings(), texture, Number(!this.visual.transparent), 0);
    this.bindings.bindTexture(SECOND_UNIT, GL_TEXTURE_2D, this.uploadScratch(palette, 256, 1));
    this.runPass(colorMapShader, this.plainSettings(), texture, 0, 0);
  }

  /** Settings with everything off, to adjust and use at once. */
  plainSettings(): Settings {
    return this.plain.reset(this.framebuffer.width, this.framebuffer.height);
  }

  /** Runs a fragment shader of shaders/screen/ over the bound target. The numbers become its `u_values`. */
  runPass(
    shader: string,
    settings: Settings,
    source: WebGLTexture | null,
    x: number,
    y: number,
    z: number = 0,
    w: number = 0,
  ): void {
    const program = this.programs.useScreenPass(shader);
    if (program === null) return;
    if (source) this.bindings.bindTexture(SOURCE_UNIT, GL_TEXTURE_2D, source);
    this.bindings.bindVertexArray(null);
    this.settings.apply(settings);
    this.gl.uniform4f(program.uniform, x, y, z, w);
    this.gl.drawArrays(GL_TRIANGLES, 0, 3);
  }

  /** Puts RGBA bytes into a texture that lasts until the next call. */
  uploadScratch(pixels: Uint8Array | null, width: number, height: number): WebGLTexture {
    const { gl, bindings } = this;
    bindings.editTexture(gl.TEXTURE_2D, (this.scratchTexture ??= bindings.create('Texture')));
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return this.scratchTexture;
  }

  /** Waits for the GPU. Browsers treat `finish` as `flush`, but reading a pixel has to wait. */
  finish(): void {
    this.bindings.readFrom(this.framebuffer.resolve(FRONT_BUFFER).framebuffer);
    this.gl.readPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, onePixel);
  }

  dispose(): void {
    this.bindings.destroyAll();
  }

  private configure(): void {
    const { gl } = this;
    if (this.limits.anisotropy > 0) gl.getExtension('EXT_texture_filter_anisotropic');

    for (const pname of [
      gl.UNPACK_FLIP_Y_WEBGL,
      gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL,
      gl.UNPACK_COLORSPACE_CONVERSION_WEBGL,
    ])
      gl.pixelStorei(pname, 0);
    for (const pname of [gl.UNPACK_ALIGNMENT, gl.PACK_ALIGNMENT]) gl.pixelStorei(pname, 4);
    // Our own units only fetch texels. One sampler makes any texture complete there.
    const sampler = this.bindings.create('Sampler');
    gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.samplerParameteri(sampler, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    for (let unit = IMAGE_UNIT; unit <= SECOND_UNIT; unit++) gl.bindSampler(unit, sampler);
  }

  private bindInputs(draw: Draw, queue: DrawQueue): void {
    const { textures, image } = draw.state;
    for (let unit = 0; unit < MAX_TEXTURE_UNITS; unit++) {
      const texture = textures[unit];
      if (texture !== null) this.textures.bind(unit, texture);
    }
    if (image !== null) this.textures.bind(IMAGE_UNIT, image);
    this.uniforms.bind(draw, queue);
    this.geometry.bind(draw);
    this.settings.setWinding(draw.isClockwise);
  }

  /** A shader cannot read the buffer that it draws to, so logic operations read a copy. */
  private copyDestination({ left, bottom, right, top }: PixelBounds, buffers: number): void {
    const { framebuffer } = this;
    const copy = framebuffer.auxiliary('destination', GL_RGBA8);
    const source = framebuffer.resolve(buffers & BACK_BUFFER || FRONT_BUFFER);
    const x = clamp(left, 0, framebuffer.width);
    const y = clamp(bottom, 0, framebuffer.height);
    const width = clamp(right, x, framebuffer.width) - x;
    framebuffer.blit(
      source.framebuffer,
      copy.framebuffer,
      GL_COLOR_BUFFER_BIT,
      x,
      y,
      width,
      clamp(top, y, framebuffer.height) - y,
    );
    this.bindings.bindTexture(DESTINATION_UNIT, GL_TEXTURE_2D, copy.texture);
  }
}

const onePixel = new Uint8Array(4);
