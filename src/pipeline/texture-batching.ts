// Merges runs of small draws that differ only in their texture. Each vertex's slot then says which texture is its own.

import { perOwner } from '../base/per-owner.js';
import { times } from '../base/ranges.js';
import { GL_TEXTURE_2D } from '../constants.js';
import type { TextureObject } from '../state/texture-object.js';
import { CHOICE_RADIX, SLOT } from '../state/vertex.js';
import type { Draw, DrawQueue } from './draw-queue.js';
import type { ProgramKey } from './program-key.js';

/** The samplers that WebGL2 gives every fragment shader. */
const CHOICES = 16;
/** A shorter run would not repay binding all the units, and a slower shader. */
const MIN_RUN = 24;
const MAX_INDICES = 384;

/** The key that chooses among textures; null if a key does anything but look up one plain 2D texture. */
const choosingKeyOf = perOwner((key: ProgramKey): { readonly key: ProgramKey | null } => {
  const features = key.features();
  const isPlain =
    !key.stages &&
    features.get('TARGET_0')?.[0] === GL_TEXTURE_2D &&
    ![...features.keys()].some((name) => /^(BORDER|DEPTH_MODE|LOGIC|IN_WINDOW)/.test(name));
  return {
    key: isPlain
      ? times(CHOICES, (i) => `CHOICE_${i}`).reduce((last, name) => last.with(name), key.with('CHOOSES_TEXTURE'))
      : null,
  };
});

function isCandidate({ state, instances, indexCount }: Draw): boolean {
  return (
    state.textureCount === 1 && instances === 0 && indexCount <= MAX_INDICES && state.textures[0]?.attachments === 0
  );
}

function continues(draw: Draw, before: Draw): boolean {
  return (
    isCandidate(draw) &&
    draw.vertices === before.vertices &&
    draw.firstIndex === before.firstIndex + before.indexCount &&
    draw.objects === before.objects &&
    draw.materials === before.materials &&
    draw.state.equalsButForTextures(before.state)
  );
}

function markChoice({ vertices: { data, stride }, indices, firstIndex, indexCount }: Draw, choice: number): void {
  for (let i = firstIndex, list = indices.data; i < firstIndex + indexCount; i++) {
    const at = list[i] * stride + SLOT;
    data[at] = (data[at] & (CHOICE_RADIX - 1)) + choice * CHOICE_RADIX;
  }
}

const textures: (TextureObject | null)[] = [];

/** Where the run that starts at `draws[start]` ends. Its textures are left in `textures`. */
function endOfRun(draws: readonly Draw[], start: number, length: number): number {
  let end = start;
  textures.length = 0;
  for (; end < length && (end === start ? isCandidate(draws[end]) : continues(draws[end], draws[end - 1])); end++) {
    const texture = draws[end].state.textures[0];
    if (textures.includes(texture)) continue;
    if (textures.length === CHOICES) break;
    textures.push(texture);
  }
  return end;
}

export function batchAcrossTextures(queue: DrawQueue): void {
  const { draws, length } = queue;
  let kept = 0;
  for (let start = 0, end; start < length; start = end) {
    const first = draws[start];
    end = length - start < MIN_RUN ? start + 1 : Math.max(endOfRun(draws, start, length), start + 1);
    const key =
      end - start >= MIN_RUN && !first.state.settings?.splitsFaces ? choosingKeyOf(first.state.program).key : null;
    if (key !== null) {
      for (let i = start; i < end; i++) markChoice(draws[i], textures.indexOf(draws[i].state.textures[0]));
      first.indexCount = draws[end - 1].firstIndex + draws[end - 1].indexCount - first.firstIndex;
      first.onlySlot = -1;
      first.state.program = key;
      first.state.textureCount = CHOICES;
      for (let unit = 0; unit < CHOICES; unit++) first.state.textures[unit] = textures[unit] ?? textures[0];
    }
    // The draws are reused, so those that were merged change places with those that stay.
    for (let i = start; i < (key === null ? end : start + 1); i++, kept++) {
      const draw = draws[i];
      draws[i] = draws[kept];
      draws[kept] = draw;
    }
  }
  queue.length = kept;
  textures.length = 0;
}
