import type { Rectangle } from '../base/rectangle.js';
import { GL_RGBA, GL_TEXTURE_3D } from '../constants.js';
import { Settings } from '../pipeline/webgl-settings.js';
import { type Attachment, createAttachment, imageOf } from '../state/render-target.js';
import { plainFormat } from '../state/texture-image.js';
import type { TextureObject } from '../state/texture-object.js';
import type { GLenum } from '../types.js';
import type { AppliedSettings } from './applied-settings.js';
import type { Bindings } from './bindings.js';
import { type TextureMirror, type TextureMirrors, faceTarget } from './textures.js';

/** Past this, the scratch image that was used longest ago goes. */
const MAX_SCRATCH_IMAGES = 12;

/** WebGL's framebuffer objects, one for each combination of images, and images for intermediate results. */
export class Framebuffers {
  private readonly known = new Map<string, { handle: WebGLFramebuffer; mirrors: TextureMirror[] }>();
  private readonly scratchImages = new Map<string, Attachment>();

  constructor(
    private readonly bindings: Bindings,
    private readonly settings: AppliedSettings,
    private readonly textures: TextureMirrors,
  ) {}

  /** The object that has these images, with all that the program has stored in them. This may change the draw binding. */
  of(colors: readonly (Attachment | null)[], depth: Attachment | null): WebGLFramebuffer {
    let key = this.keyOf(depth);
    for (let i = 0; i < colors.length; i++) key += this.keyOf(colors[i]);
    return this.known.get(key)?.handle ?? this.create(key, colors, depth);
  }

  ofOne(attachment: Attachment): WebGLFramebuffer {
    return imageOf(attachment).isDepth ? this.of([], attachment) : this.of([attachment], null);
  }

  /** An image for one purpose. It keeps its contents only for as long as few others are asked for. */
  scratch(purpose: string, storage: GLenum, { width, height }: Rectangle, samples: number = 0): Attachment {
    const { scratchImages } = this;
    const key = `${purpose} ${storage} ${width} ${height} ${samples}`;
    const attachment =
      scratchImages.get(key) ?? createAttachment(plainFormat(GL_RGBA, storage), width, height, samples);
    scratchImages.delete(key);
    scratchImages.set(key, attachment);
    return attachment;
  }

  /** Frees the scratch images past a number. None may be in use. */
  trim(keep: number = MAX_SCRATCH_IMAGES): void {
    if (this.scratchImages.size <= keep) return;
    for (const [key, { texture }] of [...this.scratchImages].slice(0, this.scratchImages.size - keep)) {
      this.scratchImages.delete(key);
      this.release(texture);
    }
  }

  /**
   * Frees a texture, and the objects that have it. Those go first: deleting a texture that the read framebuffer has
   * makes Chromium detach the draw framebuffer's image instead.
   */
  release(texture: TextureObject): void {
    const mirror = this.textures.find(texture);
    for (const [key, { handle, mirrors }] of mirror?.wasAttached ? this.known : []) {
      if (!mirrors.includes(mirror as TextureMirror)) continue;
      this.bindings.destroy(handle);
      this.known.delete(key);
    }
    this.textures.release(texture);
  }

  private keyOf(attachment: Attachment | null): string {
    if (attachment === null) return ';';
    const mirror = this.textures.attachable(attachment);
    if (mirror.needsClearing) this.initialize(mirror, attachment);
    return `${mirror.id} ${attachment.level * 6 + attachment.face} ${attachment.layer} ${imageOf(attachment).samples};`;
  }

  private initialize(mirror: TextureMirror, attachment: Attachment): void {
    const { gl } = this.bindings;
    mirror.needsClearing = false;
    this.bindings.drawTo(this.ofOne(attachment));
    this.settings.applyMasks(new Settings().reset(0, 0));
    if (imageOf(attachment).isDepth) gl.clearBufferfi(gl.DEPTH_STENCIL, 0, 1, 0);
    else gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 1]);
  }

  private create(key: string, colors: readonly (Attachment | null)[], depth: Attachment | null): WebGLFramebuffer {
    const { bindings } = this;
    const { gl } = bindings;
    const entry = { handle: bindings.create('Framebuffer'), mirrors: [] as TextureMirror[] };
    bindings.drawTo(entry.handle);
    [depth, ...colors].forEach((attachment, i) => {
      if (attachment === null) return;
      const point = i === 0 ? gl.DEPTH_STENCIL_ATTACHMENT : gl.COLOR_ATTACHMENT0 + i - 1;
      const { face, level, layer } = attachment;
      const mirror = this.textures.attachable(attachment);
      entry.mirrors.push(mirror);
      if (imageOf(attachment).samples > 0)
        gl.framebufferRenderbuffer(gl.DRAW_FRAMEBUFFER, point, gl.RENDERBUFFER, mirror.samples);
      else if (mirror.target === GL_TEXTURE_3D)
        gl.framebufferTextureLayer(gl.DRAW_FRAMEBUFFER, point, mirror.handle, level, layer);
      else gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, point, faceTarget(mirror, face), mirror.handle, level);
    });
    gl.drawBuffers(colors.map((color, i) => (color ? gl.COLOR_ATTACHMENT0 + i : gl.NONE)));
    this.known.set(key, entry);
    return entry.handle;
  }
}
