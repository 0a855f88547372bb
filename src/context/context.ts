import { Batcher } from '../drawing/batcher.js';
import { Presenter } from '../drawing/presenter.js';
import { Renderer } from '../drawing/renderer.js';
import { Reports } from '../drawing/reports.js';
import { VertexBlock } from '../drawing/vertex-block.js';
import { DisplayLists, type ListStep } from '../lists/display-lists.js';
import type { ListCompiler } from '../lists/list-compiler.js';
import type { Memory } from '../memory/memory.js';
import type { BufferObject } from '../state/buffer-object.js';
import type { Version } from '../state/extensions.js';
import { Names } from '../state/names.js';
import { type OcclusionQuery, State } from '../state/state.js';
import type { TextureObject } from '../state/texture-object.js';
import type { Visual } from '../state/visual.js';
import type { DeviceLimits } from '../webgl/limits.js';
import type { Outlet } from '../webgl/outlet.js';

/** One recorded action of a display list. */
export type Step = ListStep<GLContext>;

/** The objects that contexts can share. */
export class SharedObjects {
  readonly lists = new DisplayLists<GLContext>();
  readonly textures = new Names<TextureObject>();
  readonly buffers = new Names<BufferObject>();
  readonly renderbuffers = new Names<TextureObject>();
  /** Each may have copies of them. */
  readonly outlets = new Set<Outlet>();
}

/** Everything that belongs to one OpenGL context. The API's functions act on the current one. */
export class GLContext {
  readonly reports = new Reports();
  readonly state: State;
  readonly batcher: Batcher;
  readonly renderer: Renderer;
  readonly block: VertexBlock;
  /** The window that it draws to. GLUT can give a context several, in turn. */
  screen: Presenter;

  readonly lists: DisplayLists<GLContext>;
  readonly textures: Names<TextureObject>;
  readonly buffers: Names<BufferObject>;
  readonly queries = new Names<OcclusionQuery>();

  /** The list being compiled, if any. */
  compiler: ListCompiler<GLContext> | null = null;
  /** Where the per-vertex commands write: the current vertex, or the compiler's own while there is one. */
  input: Float32Array;

  constructor(
    outlet: Outlet,
    readonly visual: Visual,
    readonly version: Version,
    readonly shared: SharedObjects,
    addressSpace: Memory | null,
  ) {
    ({ lists: this.lists, textures: this.textures, buffers: this.buffers } = shared);
    this.state = new State(visual, outlet.width || 1, outlet.height || 1, addressSpace);
    this.input = this.state.current.vertex;
    this.batcher = new Batcher(this.state, outlet, shared.outlets, this.reports);
    this.renderer = new Renderer(this.batcher, this.reports);
    this.block = new VertexBlock(this.renderer, this.reports);
    this.screen = new Presenter(outlet, this.state.window, this.batcher, this.block, this.reports);
  }

  get limits(): DeviceLimits {
    return this.batcher.device.limits;
  }
}
