// Joins the shaders of one stage. Printing starts at main, and what it reaches is what is active.

import { MAX_IMAGE_UNITS } from '../state/limits.js';
import { builtInOverloads } from './built-in-functions.js';
import { type BuiltInVariable, builtInVariable } from './built-in-variables.js';
import { ExpressionPrinter, FTRANSFORM, type Linkage } from './expression-printer.js';
import type { Global, Globals } from './globals.js';
import { MAX_NESTING, refuse } from './log.js';
import { Declarations, type Spelling } from './spelling.js';
import { StatementPrinter } from './statement-printer.js';
import {
  type Callable,
  type CompiledShader,
  type Expression,
  type StageName,
  type Variable,
  signatureOf,
} from './tree.js';
import { type Type, membersOf } from './types.js';

/** One sampler of a uniform. */
export interface SamplerUse {
  readonly global: Global;
  /** Its place in the uniform's value. */
  readonly offset: number;
  readonly type: Type;
  readonly stages: Set<StageName>;
}

/** What the stages of a program share while they are linked. */
export interface ProgramParts {
  readonly globals: Globals;
  readonly spelling: Spelling;
  readonly samplers: SamplerUse[];
  /** The number of the first sampler. */
  readonly firstSampler: number;
}

/** The variable that an expression is a fixed part of, and where that part starts in its value. */
export function fixedPart({ operation, operands, type }: Expression): [Variable, number] | null {
  if (operation.kind === 'variable') return [operation.variable, 0];
  const offset =
    operation.kind === 'member'
      ? operation.member.offset
      : operation.kind === 'index'
        ? (operands[1].value?.[0] ?? NaN) * type.size
        : NaN;
  const outer = Number.isNaN(offset) ? null : fixedPart(operands[0]);
  return outer && [outer[0], outer[1] + offset];
}

export class StageLinker implements Linkage {
  readonly declarations: Declarations;
  readonly expressions: ExpressionPrinter;
  readonly statements: StatementPrinter;
  /** The built-in variables that it uses. */
  readonly builtIns = new Map<string, BuiltInVariable>();
  readonly main: Callable;

  private readonly definitions = new Map<string, Callable>();
  /** The functions that were reached, each with those that it calls. */
  private readonly calls = new Map<Callable, Set<Callable>>();
  private caller: Callable;
  private readonly dispatched = new Set<Type>();

  constructor(
    readonly stage: StageName,
    private readonly shaders: readonly CompiledShader[],
    private readonly parts: ProgramParts,
  ) {
    this.declarations = new Declarations(parts.spelling);
    this.expressions = new ExpressionPrinter(this.declarations, this);
    this.statements = new StatementPrinter(this.declarations, this.expressions);
    for (const callable of shaders.flatMap(({ functions }) => functions)) {
      if (this.definitions.has(signatureOf(callable)))
        refuse(callable.place, `'${callable.name}' is defined in two ${stage} shaders`);
      this.definitions.set(signatureOf(callable), callable);
    }
    this.caller = this.main = this.definitions.get('main()') ?? refuse(null, `no ${stage} shader has a main function`);
  }

  /** Prints the functions that main reaches. Returns them, and the lines that run the stage. */
  printCode(): { functions: string[]; run: string[] } {
    const { globals } = this.parts;
    const main = this.function(this.main, null);
    const run: string[] = [];
    const functions: string[] = [];
    for (const variable of this.shaders.flatMap((shader) => shader.globals)) {
      const { initializer } = variable;
      if (initializer && globals.of(variable))
        run.push(`${this.variable(variable)} = ${this.expressions.print(initializer)};`);
    }
    for (const callable of this.calls.keys()) {
      this.caller = callable;
      functions.push(
        `${this.statements.header(callable, this.parts.spelling.of(callable, callable.name))} ${this.statements.body(callable)}`,
      );
    }
    this.checkCalls(this.main, [], new Set());
    return { functions, run: [...run, `${main}();`] };
  }

  private checkCalls(callable: Callable, path: Callable[], checked: Set<Callable>): void {
    if (checked.has(callable)) return;
    if (path.includes(callable)) refuse(callable.place, `'${callable.name}' is recursive`);
    if (path.length === MAX_NESTING) refuse(callable.place, `calls nest at most ${MAX_NESTING} deep`);
    for (const callee of this.calls.get(callable) ?? []) this.checkCalls(callee, [...path, callable], checked);
    checked.add(callable);
  }

  function(callee: Callable, caller: Callable | null = this.caller): string | null {
    const signature = signatureOf(callee);
    const definition = this.definitions.get(signature);
    if (!definition) {
      if (
        builtInOverloads(callee.name).some((each) => signatureOf(each) === signature && each.result === callee.result)
      )
        return null;
      refuse(callee.place, `'${callee.name}' is called, but no ${this.stage} shader defines it`);
    }
    if (definition.result.key !== callee.result.key)
      refuse(callee.place, `'${callee.name}' returns ${definition.result.name} where it is defined`);
    if (!this.calls.has(definition)) this.calls.set(definition, new Set());
    if (caller) this.calls.get(caller)?.add(definition);
    return this.declarations.once(
      definition,
      definition.name,
      (name) => `${this.statements.header(definition, name)};`,
    );
  }

  variable(variable: Variable): string {
    const { declarations, stage } = this;
    const { name, value, type } = variable;
    const global = this.parts.globals.of(variable);
    global?.usedBy.add(stage);
    if (variable === FTRANSFORM) this.useBuiltIn('gl_ModelViewProjectionMatrix');
    if (variable.isBuiltIn) return this.useBuiltIn(name);
    if (variable.storage === 'const')
      return declarations.once(
        variable,
        name,
        (spelled) => `const ${declarations.type(type)} ${spelled} = ${declarations.constant(type, value ?? [])};`,
      );
    if (!global) return declarations.spelling.of(variable, name);
    return declarations.once(global, name, (spelled) => {
      if (type.hasSampler) this.useSamplersIn(global, global.type, 0);
      return `${variable.storage === 'uniform' ? 'uniform ' : ''}${declarations.type(global.type)} ${spelled};`;
    });
  }

  private useBuiltIn(name: string): string {
    const builtIn = builtInVariable(this.stage, name) ?? refuse(null, `a ${this.stage} shader has no '${name}'`);
    this.builtIns.set(name, builtIn);
    return builtIn.code;
  }

  private useSamplersIn(global: Global, type: Type, offset: number): void {
    const { element, length } = type;
    if (type.kind === 'sampler') this.useSampler(global, type, offset);
    else if (element?.hasSampler)
      for (let i = 0; i < length; i++) this.useSamplersIn(global, element, offset + i * element.size);
    else if (type.hasSampler)
      for (const member of membersOf(type).values()) this.useSamplersIn(global, member.type, offset + member.offset);
  }

  private useSampler(global: Global, type: Type, offset: number): number {
    const { samplers, firstSampler } = this.parts;
    let index = samplers.findIndex((each) => each.global === global && each.offset === offset);
    if (index < 0) index = samplers.push({ global, offset, type, stages: new Set() }) - 1;
    if (index >= MAX_IMAGE_UNITS) refuse(global.first.place, `a program uses at most ${MAX_IMAGE_UNITS} samplers`);
    samplers[index].stages.add(this.stage);
    global.usedBy.add(this.stage);
    return firstSampler + index;
  }

  samplerOf(expression: Expression): number | null {
    const [variable, offset] = fixedPart(expression) ?? [];
    const global = variable && this.parts.globals.of(variable);
    return global ? this.useSampler(global, expression.type, offset ?? 0) : null;
  }

  lookUp(sampler: number | Type): string {
    if (typeof sampler === 'number') return `lookUp_${sampler}`;
    this.dispatched.add(sampler);
    return `lookUp_${sampler.name}`;
  }

  /** The numbers of its samplers. */
  samplers(type?: Type): number[] {
    const { samplers, firstSampler } = this.parts;
    return samplers.flatMap((each, i) =>
      each.stages.has(this.stage) && (type ?? each.type) === each.type ? firstSampler + i : [],
    );
  }

  /** The functions for samplers that are known only by their type. Compilers reduce them where they are inlined. */
  printDispatchers(): string[] {
    return [...this.dispatched].map((type) =>
      [
        `vec4 lookUp_${type.name}(int number, vec3 str, Footprint footprint) {`,
        ...this.samplers(type).map((number) => `  if (number == ${number}) return lookUp_${number}(str, footprint);`),
        '  return vec4(0, 0, 0, 1);\n}',
      ].join('\n'),
    );
  }
}
