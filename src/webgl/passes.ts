import type { Rectangle } from '../base/rectangle.js';
import { GL_TEXTURE_2D, GL_TRIANGLES } from '../constants.js';
import { SCISSOR_TEST, Settings, put } from '../pipeline/webgl-settings.js';
import type { AppliedSettings } from './applied-settings.js';
import { type Bindings, SOURCE_UNIT } from './bindings.js';
import type { ProgramCache } from './programs.js';

/** Runs the fragment shaders of shaders/screen/ over the bound framebuffer. */
export class Passes {
  private readonly plain = new Settings();

  constructor(
    private readonly bindings: Bindings,
    private readonly settings: AppliedSettings,
    private readonly programs: ProgramCache,
  ) {}

  /** Settings with everything off but the scissor test, to adjust and use at once. */
  within({ x, y, width, height }: Rectangle): Settings {
    const settings = this.unscissored(x + width, y + height);
    settings.enable(SCISSOR_TEST);
    put(settings.scissor, x, y, width, height);
    return settings;
  }

  /** The same without the scissor test. */
  unscissored(width: number, height: number): Settings {
    return this.plain.reset(Math.max(width, 0), Math.max(height, 0));
  }

  /** The numbers become the shader's `u_values`. */
  run(
    shader: string,
    settings: Settings,
    source: WebGLTexture | null,
    x: number = 0,
    y: number = 0,
    z: number = 0,
    w: number = 0,
  ): void {
    const { bindings } = this;
    const program = this.programs.useScreenPass(shader);
    if (program === null) return;
    if (source) bindings.bindTexture(SOURCE_UNIT, GL_TEXTURE_2D, source);
    bindings.bindVertexArray(null);
    this.settings.apply(settings);
    bindings.gl.uniform4f(program.uniform, x, y, z, w);
    bindings.gl.drawArrays(GL_TRIANGLES, 0, 3);
  }
}
