import { Directory } from './directory.js';
import { DIRTY_TEXTURING } from './dirty.js';
import { MAX_TEXTURE_DEPTH } from './limits.js';
import { MatrixStack } from './matrix-stack.js';
import {
  ENVIRONMENT_TABLE,
  FILTER_CONTROL_TABLE,
  SPRITE_TABLE,
  TEXTURE_ENABLES_TABLE,
  TEX_GEN_TABLES,
} from './tables/texture-tables.js';
import type { TextureObject } from './texture-object.js';

/** The state that `glActiveTexture` selects. */
export class TextureUnit {
  readonly directory = new Directory();
  readonly enables = this.directory.add(TEXTURE_ENABLES_TABLE);
  readonly environment = this.directory.addUnlisted(ENVIRONMENT_TABLE);
  readonly filterControl = this.directory.addUnlisted(FILTER_CONTROL_TABLE);
  readonly sprite = this.directory.addUnlisted(SPRITE_TABLE);
  /** For s, t, r and q. */
  readonly texGen = TEX_GEN_TABLES.map((source) => this.directory.addUnlisted(source));
  readonly matrices = new MatrixStack(MAX_TEXTURE_DEPTH, DIRTY_TEXTURING);
  /** In the order of `TEXTURE_TARGETS`. */
  readonly bound: TextureObject[];

  constructor(defaults: readonly TextureObject[]) {
    this.bound = [...defaults];
  }

  /** The texture of the enabled target with the highest precedence. */
  get enabledTexture(): TextureObject | null {
    const { texture1D, texture2D, texture3D, cubeMap, rectangle } = this.enables;
    const index = cubeMap ? 3 : texture3D ? 2 : rectangle ? 4 : texture2D ? 1 : texture1D ? 0 : -1;
    return index < 0 ? null : this.bound[index];
  }

  /** The texture that the unit applies. An incomplete one turns the unit off. */
  get texture(): TextureObject | null {
    const texture = this.enabledTexture;
    return texture !== null && texture.levels > 0 ? texture : null;
  }
}

export function generatesCoordinates({ texGen }: TextureUnit): boolean {
  return texGen[0].enabled || texGen[1].enabled || texGen[2].enabled || texGen[3].enabled;
}
