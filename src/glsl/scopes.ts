// Section 4.2 of the GLSL specification: what names mean. Functions have a namespace of their own, as in 1.10.

import { MAX_TEXTURE_UNITS } from '../state/limits.js';
import { BUILT_IN_STRUCTS, type ShaderLimits, builtInConstant, builtInVariable } from './built-in-variables.js';
import { MAX_OVERLOADS, refuse } from './log.js';
import type { Token } from './tokens.js';
import { type Callable, type StageName, Variable, signatureOf } from './tree.js';
import { INT, NAMED_TYPES, type Type } from './types.js';

type Meaning = Variable | Type;

export class Scopes {
  readonly globals: Variable[] = [];
  /** For each name, its meanings from the outermost in, each with the level of its scope. */
  private readonly meanings = new Map<string, [number, Meaning][]>();
  private readonly declared: string[][] = [[]];
  private readonly functions = new Map<string, Callable[]>();

  constructor(
    readonly stage: StageName,
    private readonly limits: ShaderLimits,
  ) {}

  get isGlobal(): boolean {
    return this.declared.length === 1;
  }

  inside<T>(read: () => T): T {
    this.declared.push([]);
    const result = read();
    for (const name of this.declared.pop() ?? []) this.meanings.get(name)?.pop();
    return result;
  }

  find(name: string): Meaning | undefined {
    return this.meanings.get(name)?.at(-1)?.[1] ?? NAMED_TYPES.get(name) ?? this.findBuiltIn(name);
  }

  typeNamed(name: string): Type | undefined {
    const meaning = this.find(name);
    return meaning instanceof Variable ? undefined : meaning;
  }

  /** Each shader gets its own copy of a built-in variable, to note its use in. */
  private findBuiltIn(name: string): Meaning | undefined {
    if (!name.startsWith('gl_')) return undefined;
    const constant = builtInConstant(name, this.limits);
    const builtIn = builtInVariable(this.stage, name);
    if (!builtIn && constant === undefined) return BUILT_IN_STRUCTS.get(name);
    const variable = new Variable(name, builtIn?.type ?? INT, builtIn?.storage ?? 'const', null);
    if (constant !== undefined) variable.value = [constant];
    this.meanings.set(name, [[1, variable]]);
    this.globals.push(variable);
    return variable;
  }

  /** Gives a name its meaning. Returns false if that only sized an array, or repeated a built-in declaration. */
  declare(name: Token, meaning: Meaning): boolean {
    const { text } = name;
    const builtIn = text.startsWith('gl_')
      ? (this.find(text) ?? refuse(name, "names that start with 'gl_' are reserved"))
      : null;
    const stack = this.meanings.get(text) ?? [];
    const [level, innermost] = stack.at(-1) ?? [];
    const old = builtIn ?? (level === this.declared.length ? innermost : null);
    if (old) {
      if (!(old instanceof Variable && meaning instanceof Variable)) refuse(name, `'${text}' is declared twice`);
      if (!builtIn || old.type.key !== meaning.type.key) resize(name, old, meaning);
      return false;
    }
    stack.push([this.declared.length, meaning]);
    this.meanings.set(text, stack);
    this.declared[this.declared.length - 1].push(text);
    if (this.isGlobal && meaning instanceof Variable) this.globals.push(meaning);
    return true;
  }

  overloadsOf(name: string): readonly Callable[] {
    return this.functions.get(name) ?? [];
  }

  /** Adds a prototype or a definition, which takes the place of its prototype. */
  declareFunction(callable: Callable): void {
    const { name, place, result, parameters } = callable;
    const overloads = this.functions.get(name) ?? [];
    const signature = signatureOf(callable);
    const index = overloads.findIndex(
      (each) => each.parameters.length === parameters.length && signatureOf(each) === signature,
    );
    const old = overloads[index] as Callable | undefined;
    if (old?.body && callable.body) refuse(place, `'${name}' is defined twice`);
    if (old && old.result.key !== result.key) refuse(place, `'${name}' was declared to return ${old.result.name}`);
    if (
      old?.parameters.some(({ direction }, i) => direction.endsWith('out') !== parameters[i].direction.endsWith('out'))
    )
      refuse(place, `the parameters of '${name}' were declared with other qualifiers`);
    if (overloads.length === MAX_OVERLOADS) refuse(place, `a function has at most ${MAX_OVERLOADS} overloads`);
    if (!old?.body) overloads[old ? index : overloads.length] = callable;
    this.functions.set(name, overloads);
  }
}

function resize(name: Token, old: Variable, { type, value, initializer }: Variable): void {
  const isOpen = old.type.kind === 'array' && old.type.length === 0;
  if (!isOpen || type.kind !== 'array' || old.type.element?.key !== type.element?.key)
    refuse(name, `'${name.text}' is declared twice`);
  if (type.length > 0 && old.reach > type.length && old.reach < Infinity)
    refuse(name, `'${name.text}' was already indexed at ${old.reach - 1}`);
  if (old.isBuiltIn && type.length > MAX_TEXTURE_UNITS)
    refuse(name, `'${name.text}' has at most ${MAX_TEXTURE_UNITS} elements`);
  Object.assign(old, { type, value: value ?? old.value, initializer: initializer ?? old.initializer });
}
