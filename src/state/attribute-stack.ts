// glPushAttrib and glPushClientAttrib (section 6.1.15). Saving yields the steps that restore.

import {
  GL_CLIENT_PIXEL_STORE_BIT,
  GL_CLIENT_VERTEX_ARRAY_BIT,
  GL_ENABLE_BIT,
  GL_POINT_BIT,
  GL_TEXTURE_BIT,
} from '../constants.js';
import { sameFloats } from '../memory/growable.js';
import type { GLbitfield } from '../types.js';
import type { BufferObject } from './buffer-object.js';
import { settleColorMaterial } from './color-material.js';
import { DIRTY_PROGRAM, DIRTY_TEXTURING } from './dirty.js';
import type { State } from './state.js';
import type { TextureObject } from './texture-object.js';
import { type StateRecord, type StateValue, copyOfValue, fieldsOf, instantiate } from './variable.js';

type Restore = () => void;

/** @param source The record whose values are to come back. */
function saveRecord(
  state: State,
  record: StateRecord,
  keys: string[] = Object.keys(record.table.variables),
  source: StateRecord = record,
): Restore {
  const fields = fieldsOf(record);
  const saved = keys.map((key) => copyOfValue(fieldsOf(source)[key]));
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
  const saveGroups = (records: StateRecord[], sourceOf = (record: StateRecord): StateRecord => record): Restore[] =>
    records.flatMap((record) => {
      if (mask & record.table.group) return saveRecord(state, record, undefined, sourceOf(record));
      return mask & GL_ENABLE_BIT ? saveRecord(state, record, capabilitiesOf(record), sourceOf(record)) : [];
    });
  steps.push(...saveGroups([...state.directory.records, state.drawTarget.drawBuffers, state.readTarget.readBuffer]));
  if (!(mask & (GL_TEXTURE_BIT | GL_ENABLE_BIT | GL_POINT_BIT))) return steps;
  const known = state.units.length;
  // A unit that is first selected later was in its initial state.
  const resetLaterUnits = (): void => {
    for (const { directory, bound } of state.units.slice(known)) {
      for (const restore of saveGroups(directory.records, (record) => instantiate(record.table))) restore();
      if (mask & GL_TEXTURE_BIT) bound.splice(0, bound.length, ...state.defaultTextures);
    }
  };
  return [...steps, ...state.units.flatMap(({ directory }) => saveGroups(directory.records)), resetLaterUnits];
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
