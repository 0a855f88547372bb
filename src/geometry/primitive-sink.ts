import type { GLenum } from '../types.js';
import type { Run } from './assembly.js';
import type { MaterialLog } from './material-log.js';
import type { VertexStore } from './vertex-store.js';

/** Takes the place of rasterization in selection and feedback modes. */
export interface PrimitiveSink {
  /** The attributes that it looks at. */
  readonly attributes: number;
  take(store: VertexStore, run: Run, frontFace: GLenum, materials: MaterialLog | null): void;
  /** The raster position was set, and is valid. */
  takeRasterPosition(raster: Float32Array): void;
  /** A bitmap or an image would be drawn at the raster position. `token` is its feedback token. */
  takeImage(token: GLenum, raster: Float32Array): void;
}
