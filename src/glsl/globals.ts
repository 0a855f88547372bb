// Section 4.3 of the GLSL specification: the global variables of several shaders that have one name are one variable.

import { MAX_TEXTURE_UNITS } from '../state/limits.js';
import { refuse } from './log.js';
import type { CompiledShader, StageName, Variable } from './tree.js';
import { type Type, arrayType } from './types.js';

/** A global variable of a whole stage or, for a uniform, of the program. */
export class Global {
  /** All of its declarations. */
  readonly variables: Variable[] = [];
  readonly usedBy = new Set<StageName>();
  private declared: Type;

  constructor(readonly first: Variable) {
    this.declared = first.type;
  }

  get writes(): number {
    return this.variables.reduce((sum, { writes }) => sum + writes, 0);
  }

  /** The initializer of a uniform. */
  get value(): readonly number[] | null {
    return this.variables.find(({ value }) => value)?.value ?? null;
  }

  /** Which elements of a short array are used, as a mask. */
  get elementsUsed(): number {
    const all = 2 ** this.type.length - 1;
    return this.reach === Infinity ? all : this.variables.reduce((mask, { elements }) => mask | elements, 0);
  }

  private get reach(): number {
    return this.variables.reduce((most, { reach }) => Math.max(most, reach), 0);
  }

  /** An array that no shader gives a size has room for the indices that they use. */
  get type(): Type {
    const { declared, reach } = this;
    if (declared.kind !== 'array' || declared.length > 0) return declared;
    return arrayType(
      declared.element as Type,
      reach === Infinity ? MAX_TEXTURE_UNITS : Math.max(reach, 1),
      this.first.place,
    );
  }

  add(variable: Variable): void {
    const { name, type, place, storage, value, initializer } = variable;
    const { declared, first } = this;
    const isOpen = [type, declared].every(({ kind }) => kind === 'array') && type.length * declared.length === 0;
    if (isOpen ? type.element?.key !== declared.element?.key : type.key !== declared.key)
      refuse(place, `'${name}' is ${type.name} here, but ${declared.name} in another shader`);
    if (storage !== first.storage && storage !== 'input')
      refuse(place, `'${name}' is ${storage} here, but ${first.storage} in another shader`);
    const own = value ?? initializer?.value;
    for (const other of value || initializer ? this.variables : []) {
      const theirs = other.value ?? other.initializer?.value;
      if ((theirs || other.initializer) && !(theirs && own?.every((each, i) => each === theirs[i])))
        refuse(place, `'${name}' has another initializer in another shader`);
    }
    this.variables.push(variable);
    if (declared.length === 0) this.declared = type;
    const { kind, length } = this.declared;
    if (kind === 'array' && length > 0 && this.reach > length && this.reach < Infinity)
      refuse(place, `'${name}' has ${length} elements, but is indexed at ${this.reach - 1}`);
  }
}

/** The globals of a program. Uniforms and varyings join its stages. */
export class Globals {
  private readonly byName = new Map<string, Global>();
  private readonly byVariable = new Map<Variable, Global>();

  /** @param shaders The vertex shaders come first. */
  constructor(shaders: readonly CompiledShader[]) {
    for (const { stage, globals } of shaders) {
      for (const variable of globals) {
        if (variable.storage === 'const') continue;
        const { name, storage, isBuiltIn } = variable;
        const isVarying = !isBuiltIn && (storage === 'varying' || storage === 'input');
        const key = `${storage === 'uniform' ? storage : isVarying ? 'varying' : stage} ${name}`;
        const global = this.byName.get(key) ?? new Global(variable);
        global.add(variable);
        this.byName.set(key, global);
        this.byVariable.set(variable, global);
      }
    }
  }

  of(variable: Variable): Global | undefined {
    return this.byVariable.get(variable);
  }

  /** A built-in variable of a stage, if any of its shaders names it. */
  builtIn(stage: StageName, name: string): Global | undefined {
    return this.byName.get(`${stage} gl_${name}`);
  }

  /** Those that the code of a stage, or of either, was found to use. */
  used(stage?: StageName): Global[] {
    return [...this.byName.values()].filter(({ usedBy }) => (stage ? usedBy.has(stage) : usedBy.size > 0));
  }
}
