// Saves and restores the values of state records. Old programs push attributes around every object, so the storage is reused.

import { perOwner } from '../base/per-owner.js';
import { FloatList, sameFloats } from '../memory/growable.js';

import { type Changes, type StateRecord, type StateValue, type Table, fieldsOf } from './variable.js';

/** How to go through a record: the keys of its scalars, and its vectors. */
interface Plan {
  readonly scalars: readonly string[];
  readonly vectors: readonly string[];
}

const plansOf = perOwner(({ variables }: Table): readonly [all: Plan, capabilities: Plan] => {
  const keys = Object.keys(variables);
  const isVector = (key: string): boolean => typeof variables[key].initial === 'object';
  return [
    { scalars: keys.filter((key) => !isVector(key)), vectors: keys.filter(isVector) },
    { scalars: keys.filter((key) => variables[key].isCapability), vectors: [] },
  ];
});

const spare: Snapshot[] = [];

export class Snapshot {
  private readonly records: StateRecord[] = [];
  private readonly plans: Plan[] = [];
  private readonly scalars: StateValue[] = [];
  private readonly floats = new FloatList();
  private count = 0;
  private scalarCount = 0;

  static empty(): Snapshot {
    return spare.pop() ?? new Snapshot();
  }

  save(record: StateRecord, isOnlyCapabilities: boolean = false): this {
    const plan = plansOf(record.table)[Number(isOnlyCapabilities)];
    const { scalars, vectors } = plan;
    const fields = fieldsOf(record);
    this.records[this.count] = record;
    this.plans[this.count++] = plan;
    for (let i = 0; i < scalars.length; i++) this.scalars[this.scalarCount++] = fields[scalars[i]];
    for (let i = 0; i < vectors.length; i++) {
      const vector = fields[vectors[i]] as Float32Array;
      const at = this.floats.extend(vector.length);
      this.floats.data.set(vector, at);
    }
    return this;
  }

  /** Puts the values back, and ends the snapshot's life. */
  restore(state: Changes): void {
    const { data } = this.floats;
    for (let index = 0, scalar = 0, at = 0; index < this.count; index++) {
      const { scalars, vectors } = this.plans[index];
      const fields = fieldsOf(this.records[index]);
      const { dirty } = this.records[index].table;
      let hasChanged = false;
      for (let i = 0; i < scalars.length; i++, scalar++) {
        if (fields[scalars[i]] === this.scalars[scalar]) continue;
        fields[scalars[i]] = this.scalars[scalar];
        hasChanged = true;
      }
      for (let i = 0; i < vectors.length; i++) {
        const vector = fields[vectors[i]] as Float32Array;
        const { length } = vector;
        hasChanged ||= dirty === 0 || !sameFloats(vector, 0, data, at, length);
        if (hasChanged) vector.set(data.subarray(at, at + length));
        at += length;
      }
      if (hasChanged) state.dirty |= dirty;
    }

    this.records.length = this.count = this.scalarCount = 0;
    this.floats.clear();
    spare.push(this);
  }
}
