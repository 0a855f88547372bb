import type { GLenum } from '../types.js';
import { type StateRecord, type Table, type Values, type Variable, instantiate } from './variable.js';

/** Where the value of a capability or a queryable variable lives. */
export interface VariableLocation {
  readonly record: StateRecord;
  readonly key: string;
  readonly variable: Variable;
}

/** Records, with their variables indexed by enum for `glGet` and `glEnable`. */
export class Directory {
  readonly records: StateRecord[] = [];
  readonly locations = new Map<GLenum, VariableLocation>();

  /** Adds a record whose variables `glGet` answers for. */
  add<T extends Table>(source: T): Values<T> {
    return this.register(source, true);
  }

  /** Adds a record with a query of its own, such as a light: `glGet` sees only its capabilities. */
  addUnlisted<T extends Table>(source: T): Values<T> {
    return this.register(source, false);
  }

  private register<T extends Table>(source: T, listed: boolean): Values<T> {
    const record = instantiate(source);
    this.records.push(record);
    for (const [key, variable] of Object.entries(source.variables)) {
      if (variable.pname && (listed || variable.isCapability))
        this.locations.set(variable.pname, { record, key, variable });
    }
    return record;
  }
}
