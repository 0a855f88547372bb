import { enumRange } from '../base/ranges.js';
import type { GLuint } from '../types.js';

/** The objects of one kind, by name. A name that was generated but never bound maps to null. */
export class Names<T> {
  private readonly objects = new Map<GLuint, T | null>();
  private next = 1;

  /** Reserves `count` consecutive unused names and returns the first. */
  reserve(count: number): GLuint {
    let first = this.next;
    for (let name = first; name < first + count; name++) if (this.objects.has(name)) first = name + 1;
    for (let name = first; name < first + count; name++) this.objects.set(name, null);
    this.next = first + count;
    return first;
  }

  get(name: GLuint): T | null {
    return this.objects.get(name) ?? null;
  }

  has(name: GLuint): boolean {
    return this.objects.has(name);
  }

  set(name: GLuint, object: T): T {
    this.objects.set(name, object);
    return object;
  }

  /** Frees a name, and returns the object that had it. */
  delete(name: GLuint): T | null {
    const object = this.get(name);
    this.objects.delete(name);
    return object;
  }

  /** The names in use from `first` on, below `end`. A huge range costs no more than the names that exist. */
  within(first: GLuint, end: GLuint): GLuint[] {
    const candidates = end - first < this.objects.size ? enumRange(first, end - 1) : [...this.objects.keys()];
    return candidates.filter((name) => name >= first && name < end && this.objects.has(name));
  }
}
