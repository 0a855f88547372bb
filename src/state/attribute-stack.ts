// glPushAttrib and glPushClientAttrib (section 6.1.15). Old programs push everything around each object and change
// little, so a record is saved only when a setter is about to change it.

import { GL_CLIENT_PIXEL_STORE_BIT, GL_CLIENT_VERTEX_ARRAY_BIT, GL_ENABLE_BIT, GL_TEXTURE_BIT } from '../constants.js';
import type { GLbitfield } from '../types.js';
import type { BufferObject } from './buffer-object.js';
import { settleColorMaterial } from './color-material.js';
import { DIRTY_PROGRAM, DIRTY_TEXTURING } from './dirty.js';
import { Snapshot } from './snapshot.js';
import type { SavedAttributes, State } from './state.js';
import { TEXTURE_TARGETS, type TextureObject } from './texture-object.js';
import type { StateRecord } from './variable.js';

type Restore = () => void;

export class AttributeFrame implements SavedAttributes {
  private readonly snapshot = Snapshot.empty();
  private readonly seen: StateRecord[];
  /** What was bound to each target of each unit. */
  private readonly bound: TextureObject[] = [];
  private readonly changedTextures: TextureObject[] = [];

  constructor(
    private readonly state: State,
    private readonly mask: GLbitfield,
  ) {
    const { current, lighting, winding, drawTarget, readTarget, units } = state;
    settleColorMaterial(state);
    // These change without a setter.
    this.seen = [current, lighting, winding, drawTarget.drawBuffers, readTarget.readBuffer];
    for (const record of this.seen) this.save(record);
    if (mask & GL_TEXTURE_BIT) for (const unit of units) for (const texture of unit.bound) this.bound.push(texture);
  }

  keep(record: StateRecord): void {
    if (this.seen.includes(record)) return;
    const { directory, units } = this.state;
    const texture = this.bound.find(({ parameters }) => parameters === record);
    this.seen.push(record);
    if (texture) this.changedTextures.push(texture);
    if (texture || directory.records.includes(record) || units.some((unit) => unit.directory.records.includes(record)))
      this.save(record);
  }

  restore(beforeChange: (texture: TextureObject) => void): void {
    const { state } = this;
    settleColorMaterial(state);
    for (const texture of this.changedTextures) beforeChange(texture);
    this.snapshot.restore(state);
    if (this.mask & GL_TEXTURE_BIT) this.restoreBindings();
  }

  private save(record: StateRecord): void {
    const { group } = record.table;
    if (this.mask & (group | GL_ENABLE_BIT)) this.snapshot.save(record, !(this.mask & group));
  }

  /** A unit that was first selected later had the default textures. */
  private restoreBindings(): void {
    const { state } = this;
    const { length } = TEXTURE_TARGETS;
    for (let unit = 0; unit < state.units.length; unit++) {
      const { bound } = state.units[unit];
      for (let target = 0; target < length; target++) {
        const saved = this.bound.at(unit * length + target);
        const texture = saved === undefined || saved.isDeleted ? state.defaultTextures[target] : saved;
        if (bound[target] !== texture) state.dirty |= DIRTY_PROGRAM | DIRTY_TEXTURING;
        bound[target] = texture;
      }
    }
  }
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
  const snapshot = Snapshot.empty().save(state.pack).save(state.unpack);
  const restoreBindings = (): void =>
    void Object.assign(state, { packBuffer: alive(packBuffer), unpackBuffer: alive(unpackBuffer) });
  return [() => snapshot.restore(state), restoreBindings];
}

export function saveClientAttributes(state: State, mask: GLbitfield): Restore[] {
  const stores = mask & GL_CLIENT_PIXEL_STORE_BIT ? savePixelStore(state) : [];
  return mask & GL_CLIENT_VERTEX_ARRAY_BIT ? [...stores, ...saveArrays(state)] : stores;
}
