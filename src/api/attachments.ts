// The life of an image that a framebuffer object has attached.

import type { GLContext } from '../context/context.js';
import type { Batcher } from '../drawing/batcher.js';
import { DIRTY_TARGET } from '../state/dirty.js';
import type { Attachment } from '../state/render-target.js';
import type { TextureObject } from '../state/texture-object.js';

/** Ends one attachment. */
export function letGo(batcher: Batcher, attachment: Attachment | null): void {
  if (attachment !== null && --attachment.texture.attachments === 0 && attachment.texture.isDeleted)
    batcher.retire(attachment.texture);
}

/** Deletes a texture or a renderbuffer. The bound framebuffers lose it; any others keep it alive. */
export function deleteImages({ state, batcher }: GLContext, texture: TextureObject): void {
  const without = (attachment: Attachment | null): Attachment | null => {
    if (attachment?.texture !== texture) return attachment;
    letGo(batcher, attachment);
    state.dirty |= DIRTY_TARGET;
    return null;
  };
  for (const target of texture.attachments > 0 ? [state.drawTarget, state.readTarget] : []) {
    target.depth = without(target.depth);
    target.stencil = without(target.stencil);
    target.colors.forEach((color, i) => (target.colors[i] = without(color)));
  }
  texture.isDeleted = true;
  if (texture.attachments === 0) batcher.retire(texture);
  if (texture.atlas) batcher.retire(texture.atlas());
}
