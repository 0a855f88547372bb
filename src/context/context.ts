import { Batcher } from '../drawing/batcher.js';
import { Presenter } from '../drawing/presenter.js';
import { Renderer } from '../drawing/renderer.js';
import { Reports } from '../drawing/reports.js';
import { VertexBlock } from '../drawing/vertex-block.js';
import { DisplayLists, type ListStep } from '../lists/display-lists.js';
import type { ListCompiler } from '../lists/list-compiler.js';
import type { Memory } from '../memory/memory.js';
import type { BufferObject } from '../state/buffer-object.js';
import { Names } from '../state/names.js';
import { type OcclusionQuery, State } from '../state/state.js';
import type { TextureObject } from '../state/texture-object.js';
import type { Visual } from '../state/visual.js';
import type { Device } from '../webgl/device.js';
import type { DeviceLimits } from '../webgl/limits.js';

/** One recorded action of a display list. */
export type Step = ListStep<GLContext>;

/** Everything that belongs to one OpenGL context. The API's functions act on the current one. */
export class GLContext {
  readonly reports = new Reports();
  readonly state: State;
  readonly batcher: Batcher;
  readonly renderer: Renderer;
  readonly block: VertexBlock;
  readonly screen: Presenter;

  readonly lists = new DisplayLists<GLContext>();
  readonly textures = new Names<TextureObject>();
  readonly buffers = new Names<BufferObject>();
  readonly queries = new Names<OcclusionQuery>();

  /** The list being compiled, if any. */
  compiler: ListCompiler<GLContext> | null = null;
  /** Where the per-vertex commands write: the current vertex, or the compiler's own while there is one. */
  input: Float32Array;

  constructor(
    device: Device,
    readonly visual: Visual,
    addressSpace: Memory | null,
  ) {
    this.state = new State(visual, ...device.canvasSize(), addressSpace);
    this.input = this.state.current.vertex;
    this.batcher = new Batcher(this.state, device, this.reports);
    this.renderer = new Renderer(this.batcher, this.reports);
    this.block = new VertexBlock(this.renderer, this.reports);
    this.screen = new Presenter(this.batcher, this.block, this.reports);
  }

  get limits(): DeviceLimits {
    return this.batcher.device.limits;
  }
}
