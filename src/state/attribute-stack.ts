// glPushAttrib and glPushClientAttrib (section 6.1.15). Saving yields the steps that restore.

import { GL_CLIENT_PIXEL_STORE_BIT, GL_CLIENT_VERTEX_ARRAY_BIT, GL_ENABLE_BIT, GL_TEXTURE_BIT } from '../constants.js';
import { sameFloats } from '../memory/growable.js';
import type { GLbitfield } from '../types.js';
import type { BufferObject } from './buffer-object.js';
import { DIRTY_PROGRAM, DIRTY_TEXTURING } from './dirty.js';
import { settleColorMaterial } from './material.js';
import type { State } from './state.js';
import type { TextureObject } from './texture-object.js';
import { type StateRecord, type StateValue, copyOfValue, fieldsOf } from './variable.js';

type Restore = () => void;

function saveRecord(state: State, record: StateRecord, keys: string[] = Object.keys(record.table.variables)): Restore {
  const fields = fieldsOf(record);
  const saved = keys.map((key) => copyOfValue(fields[key]));
  return () =>
    keys.forEach((key, i) => {
      const value = saved[i];
      if (isSameValue(fields[key], value)) return;
      if (typeof value === 'object') (fields[key] as Float32Array).set(value);
      else fields[key] = value;
      state.dirty |= record.table.dirty;
    });
}

function isSameValue(a: StateValue, b: StateValue): boolean {
  return typeof a === 'object' ? sameFloats(a, 0, b as Float32Array, 0, a.length) : a === b;
}

function capabilitiesOf({ table: { variables } }: StateRecord): string[] {
  return Object.keys(variables).filter((key) => variables[key].isCapability);
}

function saveTextures(state: State, beforeChange: (texture: TextureObject) => void): Restore[] {
  const parameters = [...new Set(state.units.flatMap((unit) => unit.bound))].map((texture): Restore => {
    const { revision } = texture;
    const restore = saveRecord(state, texture.parameters);
    return () => {
      if (texture.revision === revision) return;
      beforeChange(texture);
      restore();
    };
  });
  const bindings = state.units.map((unit): Restore => {
    const saved = [...unit.bound];
    return () => {
      saved.forEach((texture, i) => (unit.bound[i] = texture.isDeleted ? state.defaultTextures[i] : texture));
      state.dirty |= DIRTY_PROGRAM | DIRTY_TEXTURING;
    };
  });
  return [...parameters, ...bindings];
}

/** @param beforeChange Called before a texture object's parameters are put back. */
export function saveAttributes(
  state: State,
  mask: GLbitfield,
  beforeChange: (texture: TextureObject) => void,
): Restore[] {
  settleColorMaterial(state);
  const steps = mask & GL_TEXTURE_BIT ? saveTextures(state, beforeChange) : [];
  const directories = mask & (GL_TEXTURE_BIT | GL_ENABLE_BIT) ? [state, ...state.units] : [state];
  for (const { directory } of directories) {
    for (const record of directory.records) {
      if (mask & record.table.group) steps.push(saveRecord(state, record));
      else if (mask & GL_ENABLE_BIT) steps.push(saveRecord(state, record, capabilitiesOf(record)));
    }
  }
  return steps;
}

function saveArrays(state: State): Restore[] {
  const { arrays } = state;
  const { activeUnit, arrayBuffer, elementBuffer, lockedFirst, lockedCount } = arrays;
  const alive = (buffer: BufferObject | null): BufferObject | null => (buffer?.isDeleted ? null : buffer);
  const restoreBindings = (): void => {
    Object.assign(arrays, {
      activeUnit,
      lockedFirst,
      lockedCount,
      arrayBuffer: alive(arrayBuffer),
      elementBuffer: alive(elementBuffer),
    });
  };
  const each = arrays.all.flatMap((array): Restore[] => {
    const { pointer, skip, buffer } = array;
    return [saveRecord(state, array.format), () => Object.assign(array, { pointer, skip, buffer: alive(buffer) })];
  });
  return [restoreBindings, ...each];
}

export function saveClientAttributes(state: State, mask: GLbitfield): Restore[] {
  const stores =
    mask & GL_CLIENT_PIXEL_STORE_BIT ? [saveRecord(state, state.pack), saveRecord(state, state.unpack)] : [];
  return mask & GL_CLIENT_VERTEX_ARRAY_BIT ? [...stores, ...saveArrays(state)] : stores;
}
