// glPushAttrib and glPushClientAttrib (section 6.1.15). Saving yields the steps that restore.

import {
  GL_CLIENT_PIXEL_STORE_BIT,
  GL_CLIENT_VERTEX_ARRAY_BIT,
  GL_ENABLE_BIT,
  GL_POINT_BIT,
  GL_TEXTURE_BIT,
} from '../constants.js';
import type { GLbitfield } from '../types.js';
import type { BufferObject } from './buffer-object.js';
import { settleColorMaterial } from './color-material.js';
import { DIRTY_PROGRAM, DIRTY_TEXTURING } from './dirty.js';
import { Snapshot } from './snapshot.js';
import type { State } from './state.js';
import type { TextureObject } from './texture-object.js';
import { type StateRecord, instantiate } from './variable.js';

type Restore = () => void;

/** @param source The record whose values are to come back. */
function saveRecord(state: State, record: StateRecord): Restore {
  const snapshot = Snapshot.empty().save(record);
  return () => snapshot.restore(state);
}

function saveTextures(state: State, beforeChange: (texture: TextureObject) => void, steps: Restore[]): void {
  state.units.forEach((unit, index) => {
    for (let target = 0; target < unit.bound.length; target++) {
      const texture = unit.bound[target];
      const { revision } = texture;
      const isSaved = index > 0 && state.units[index - 1].bound[target] === texture;
      const parameters = isSaved ? null : Snapshot.empty().save(texture.parameters);
      steps.push(() => {
        const bound = texture.isDeleted ? state.defaultTextures[target] : texture;
        if (unit.bound[target] !== bound) state.dirty |= DIRTY_PROGRAM | DIRTY_TEXTURING;
        unit.bound[target] = bound;
        if (parameters === null || texture.revision === revision) return parameters?.discard();
        beforeChange(texture);
        parameters.restore(state);
      });
    }
  });
}

function saveGroups(
  snapshot: Snapshot,
  mask: GLbitfield,
  records: readonly StateRecord[],
  isInitial: boolean = false,
): Snapshot {
  for (let i = 0; i < records.length; i++) {
    const { table } = records[i];
    if (mask & (table.group | GL_ENABLE_BIT))
      snapshot.save(records[i], !(mask & table.group), isInitial ? instantiate(table) : records[i]);
  }
  return snapshot;
}

/** @param beforeChange Called before a texture object's parameters are put back. */
export function saveAttributes(
  state: State,
  mask: GLbitfield,
  beforeChange: (texture: TextureObject) => void,
): Restore[] {
  settleColorMaterial(state);
  const snapshot = saveGroups(Snapshot.empty(), mask, state.directory.records);
  const steps = [(): void => snapshot.restore(state)];
  saveGroups(snapshot, mask, [state.drawTarget.drawBuffers, state.readTarget.readBuffer]);
  if (mask & GL_TEXTURE_BIT) saveTextures(state, beforeChange, steps);
  if (!(mask & (GL_TEXTURE_BIT | GL_ENABLE_BIT | GL_POINT_BIT))) return steps;
  const known = state.units.length;
  for (const { directory } of state.units) saveGroups(snapshot, mask, directory.records);
  // A unit that is first selected later was in its initial state.
  steps.push(() => {
    for (const { directory, bound } of state.units.slice(known)) {
      saveGroups(Snapshot.empty(), mask, directory.records, true).restore(state);
      if (mask & GL_TEXTURE_BIT) bound.splice(0, bound.length, ...state.defaultTextures);
      state.dirty |= DIRTY_PROGRAM | DIRTY_TEXTURING;
    }
  });
  return steps;
}

const alive = (buffer: BufferObject | null): BufferObject | null => (buffer?.isDeleted ? null : buffer);

function saveArrays(state: State): Restore[] {
  const { arrays } = state;
  const { object, activeUnit, arrayBuffer, lockedFirst, lockedCount } = arrays;
  const { elementBuffer } = object;
  const restoreBindings = (): void => {
    Object.assign(arrays, { activeUnit, lockedFirst, lockedCount, arrayBuffer: alive(arrayBuffer) });
    if (!object.isDeleted) arrays.object = object;
    object.elementBuffer = alive(elementBuffer);
    state.dirty |= DIRTY_PROGRAM;
  };
  const each = object.all.map((array): Restore => {
    const { pointer, skip, buffer } = array;
    const format = { ...array.format };
    return () => {
      Object.assign(array, { pointer, skip, buffer: alive(buffer) });
      Object.assign(array.format, format);
      object.review(array);
    };
  });
  return [restoreBindings, ...each];
}

function savePixelStore(state: State): Restore[] {
  const { packBuffer, unpackBuffer } = state;
  const restoreBindings = (): void =>
    void Object.assign(state, { packBuffer: alive(packBuffer), unpackBuffer: alive(unpackBuffer) });
  return [saveRecord(state, state.pack), saveRecord(state, state.unpack), restoreBindings];
}

export function saveClientAttributes(state: State, mask: GLbitfield): Restore[] {
  const stores = mask & GL_CLIENT_PIXEL_STORE_BIT ? savePixelStore(state) : [];
  return mask & GL_CLIENT_VERTEX_ARRAY_BIT ? [...stores, ...saveArrays(state)] : stores;
}
