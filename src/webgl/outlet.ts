import type { Attachment } from '../state/render-target.js';
import type { TextureImage } from '../state/texture-image.js';
import { type TextureObject, imageIn, slotsOnlyOnGpu } from '../state/texture-object.js';
import { Device } from './device.js';
import { type ContextTarget, closeWebGL, openWebGL } from './open.js';

/** A canvas, and the device that draws what it shows. */
export interface Outlet {
  readonly canvas: HTMLCanvasElement | OffscreenCanvas;
  /** Replaced when WebGL has lost its context. */
  readonly device: Device;
  /** 0 while there is no drawing buffer. */
  readonly width: number;
  readonly height: number;
  /** Each is called when there is a new device, with the textures whose pictures went with the old one. */
  readonly restoreListeners: Set<(lost: TextureObject[]) => void>;
  show(image: Attachment, palette: Uint8Array | null, isTransparent: boolean): void;
  /** Comes before use, once other code may have used WebGL. */
  claim(): void;
  yield(): void;
  close(): void;
}

/** A canvas with a WebGL context of its own. */
export class CanvasOutlet implements Outlet {
  device: Device;
  readonly restoreListeners = new Set<(lost: TextureObject[]) => void>();
  private readonly gl: WebGL2RenderingContext;
  private readonly listening = new AbortController();
  private readonly premultiplies: boolean;
  /** Whether other code has the WebGL context too. */
  private isBorrowed: boolean;

  constructor(target: ContextTarget) {
    const gl = (this.gl = openWebGL(target));
    const { signal } = this.listening;
    this.isBorrowed = gl === target;
    this.premultiplies = gl.getContextAttributes()?.premultipliedAlpha ?? true;
    this.device = new Device(gl);
    // Without preventDefault the browser never restores the context.
    gl.canvas.addEventListener('webglcontextlost', (event) => event.preventDefault(), { signal });
    gl.canvas.addEventListener('webglcontextrestored', () => this.restore(), { signal });
  }

  get canvas(): HTMLCanvasElement | OffscreenCanvas {
    return this.gl.canvas;
  }

  get width(): number {
    return this.gl.drawingBufferWidth;
  }

  get height(): number {
    return this.gl.drawingBufferHeight;
  }

  show(image: Attachment, palette: Uint8Array | null, isTransparent: boolean): void {
    this.device.present(image, palette, isTransparent, this.premultiplies);
  }

  claim(): void {
    if (this.isBorrowed) this.device.claim();
  }

  yield(): void {
    this.isBorrowed = true;
    this.device.yield();
  }

  close(): void {
    this.listening.abort();
    this.device.yield();
    this.device.dispose();
    if (!this.isBorrowed) closeWebGL(this.gl);
  }

  private restore(): void {
    const { textures, limits } = this.device;
    const lost = textures.held.filter((texture) => slotsOnlyOnGpu(texture).length > 0);
    for (const texture of textures.held) {
      for (const slot of slotsOnlyOnGpu(texture)) (imageIn(slot) as TextureImage).isOnlyOnGpu = false;
      texture.holder = null;
    }
    this.device = new Device(this.gl, limits);
    for (const listener of this.restoreListeners) listener(lost);
  }
}
