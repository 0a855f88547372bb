import { GL_TEXTURE0 } from '../constants.js';
import type { GLenum } from '../types.js';

// Our own texture units are the last of the 32 that WebGL2 guarantees. The others serve OpenGL's.
export const IMAGE_UNIT = 28;
export const DESTINATION_UNIT = 29;
/** Also where textures are bound to be edited. */
export const SOURCE_UNIT = 30;
export const SECOND_UNIT = 31;

type ObjectKind = 'Buffer' | 'Framebuffer' | 'Program' | 'Renderbuffer' | 'Sampler' | 'Texture' | 'VertexArray';

/** Owns a device's WebGL objects, and skips the calls that would bind what is bound. */
export class Bindings {
  private readonly owned = new Map<object, ObjectKind>();
  private readonly buffers = new Map<GLenum, WebGLBuffer | null>();
  private readonly textures: (WebGLTexture | null)[] = [];
  private activeUnit = -1;
  private program: WebGLProgram | null = null;
  private vertexArray: WebGLVertexArrayObject | null | undefined;
  private drawFramebuffer: WebGLFramebuffer | null | undefined;
  private readFramebuffer: WebGLFramebuffer | null = null;

  constructor(readonly gl: WebGL2RenderingContext) {}

  create(kind: ObjectKind): object {
    const object = this.gl[`create${kind}`]();
    this.owned.set(object, kind);
    return object;
  }

  destroy(object: object | null): void {
    const kind = object && this.owned.get(object);
    if (!kind) return;
    this.gl[`delete${kind}`](object);
    this.owned.delete(object);
  }

  /** Forgets what is bound, since other code may have changed it. */
  forget(): void {
    this.buffers.clear();
    this.textures.length = 0;
    this.activeUnit = -1;
    this.program = null;
    this.vertexArray = this.drawFramebuffer = undefined;
    this.gl.bindFramebuffer(this.gl.READ_FRAMEBUFFER, (this.readFramebuffer = null));
  }

  destroyAll(): void {
    this.gl.useProgram(null);
    for (const object of this.owned.keys()) this.destroy(object);
  }

  bindBuffer(target: GLenum, buffer: WebGLBuffer): void {
    if (this.buffers.get(target) === buffer) return;
    this.gl.bindBuffer(target, buffer);
    this.buffers.set(target, buffer);
  }

  bindTexture(unit: number, target: GLenum, texture: WebGLTexture): void {
    if (this.textures[unit] !== texture) this.editTexture(target, texture, unit);
  }

  /** Binds a texture on the active unit, as the calls that change it need. */
  editTexture(target: GLenum, texture: WebGLTexture, unit: number = SOURCE_UNIT): void {
    if (this.activeUnit !== unit) this.gl.activeTexture(GL_TEXTURE0 + (this.activeUnit = unit));
    if (this.textures[unit] !== texture) this.gl.bindTexture(target, (this.textures[unit] = texture));
  }

  useProgram(program: WebGLProgram): void {
    if (this.program !== program) this.gl.useProgram((this.program = program));
  }

  bindVertexArray(vertexArray: WebGLVertexArrayObject | null): void {
    if (this.vertexArray !== vertexArray) this.gl.bindVertexArray((this.vertexArray = vertexArray));
  }

  drawTo(framebuffer: WebGLFramebuffer | null): void {
    if (this.drawFramebuffer !== framebuffer)
      this.gl.bindFramebuffer(this.gl.DRAW_FRAMEBUFFER, (this.drawFramebuffer = framebuffer));
  }

  /** Chromium loses this binding when it composites the canvas, and then ignores a call that repeats it. */
  readFrom(framebuffer: WebGLFramebuffer): void {
    const { gl } = this;
    if (this.readFramebuffer === framebuffer) gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, (this.readFramebuffer = framebuffer));
  }
}
