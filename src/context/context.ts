import { GL_NO_ERROR } from '../constants.js';
import { Renderer } from '../geometry/renderer.js';
import { VertexBlock } from '../geometry/vertex-block.js';
import { DisplayLists } from '../lists/display-lists.js';
import type { ListCompiler } from '../lists/list-compiler.js';
import type { Memory } from '../memory/memory.js';
import { Batcher } from '../pipeline/batcher.js';
import type { BufferObject } from '../state/buffer-object.js';
import { Names } from '../state/names.js';
import { type OcclusionQuery, State } from '../state/state.js';
import type { TextureObject } from '../state/texture-object.js';
import type { GLenum } from '../types.js';
import type { Device } from '../webgl/device.js';
import { embedding } from './embedding.js';
import { observation, type Observer } from './observer.js';
import type { Visual } from './options.js';
import { Presenter } from './presenter.js';

/** Everything that belongs to one OpenGL context. The API's functions act on the current one. */
export class GLContext {
  readonly state: State;
  readonly batcher: Batcher;
  readonly renderer: Renderer;
  readonly block: VertexBlock;
  readonly screen: Presenter;

  readonly lists = new DisplayLists();
  readonly textures = new Names<TextureObject>();
  readonly buffers = new Names<BufferObject>();
  readonly queries = new Names<OcclusionQuery>();

  /** The list being compiled, if any. */
  compiler: ListCompiler | null = null;
  /** Where the per-vertex commands write: the current vertex, or the compiler's own while there is one. */
  input: Float32Array;
  /** The memory that numeric pointers address when no buffer object is bound: a C program's heap. */
  readonly addressSpace: Memory | null = embedding.addressSpace;
  observer: Observer | null = null;
  error: GLenum = GL_NO_ERROR;

  constructor(
    public device: Device,
    readonly visual: Visual,
  ) {
    this.state = new State(visual, device.framebuffer.width, device.framebuffer.height);
    this.input = this.state.current.vertex;
    this.screen = new Presenter(this);
    this.batcher = new Batcher(this);
    this.renderer = new Renderer(this);
    this.block = new VertexBlock(this);
    this.observer = observation.observe?.(this) ?? null;
  }

  /** Sets the error flag, unless an earlier error is still waiting for `glGetError`. */
  raise(code: GLenum, reason: string, call: string, args: readonly unknown[]): void {
    if (this.error === GL_NO_ERROR) this.error = code;
    this.observer?.error(code, reason, call, args);
  }

  /** Sends the queued draws, and returns the device for work that has to come after them. */
  flushed(): Device {
    this.screen.matchCanvas();
    this.batcher.submit();
    return this.device;
  }
}

/** Gives each context its own instance of a feature on first use, so that the core need not import the feature. */
export function perContext<T>(create: (context: GLContext) => T): (context: GLContext) => T {
  const instances = new WeakMap<GLContext, T>();
  return (context) => {
    let instance = instances.get(context);
    if (instance === undefined) instances.set(context, (instance = create(context)));
    return instance;
  };
}
