// Gathers the GLSL 1.20 that an assembly program becomes.

import { HELPERS } from './instructions.js';
import type { Parameter, ParameterSource } from './parameters.js';

/** A uniform array of the translation, and where each of its vectors comes from. Constants never change. */
export interface ParameterArray {
  readonly name: string;
  readonly sources: readonly (ParameterSource | null)[];
}

const constantCode = (values: readonly number[]): string =>
  `vec4(${values.map((value) => value.toExponential()).join(', ')})`;

export class ShaderText {
  readonly parameters: ParameterArray[] = [];
  readonly body: string[] = [];
  /** The variable that stands for each result, by the result's GLSL. */
  readonly results = new Map<string, string>();
  private readonly declarations = new Map<string, string>();
  private readonly names = new Map<unknown, string>();

  /** Returns the name that stands for something, and declares it the first time. */
  declare(key: unknown, stem: string, declaration: (name: string) => string): string {
    const name = this.names.get(key) ?? stem + this.names.size;
    if (!this.names.has(key)) this.declarations.set(name, declaration(name));
    this.names.set(key, name);
    return name;
  }

  matrix(code: string): string {
    return this.declare(code, 'matrix', (name) => `mat4 ${name} = ${code};`);
  }

  result(code: string): string {
    const name = this.declare(`result ${code}`, 'result', (own) => `vec4 ${own} = vec4(0, 0, 0, 1);`);
    this.results.set(code, name);
    return name;
  }

  parameter(parameter: Parameter): string {
    if (typeof parameter === 'string') return parameter;
    if (Array.isArray(parameter)) return constantCode(parameter);
    return this.declare(`${parameter.isLocal} ${parameter.index}`, parameter.isLocal ? 'local' : 'env', (name) => {
      this.parameters.push({ name, sources: [parameter] });
      return `uniform vec4 ${name};`;
    });
  }

  /** The function that gives an array's vector by its index. */
  array(all: readonly Parameter[]): string {
    return this.declare(all, 'array', (name) => {
      const sources = all.map((each) => (typeof each === 'string' || Array.isArray(each) ? null : each));
      const values = all.map((each) => (Array.isArray(each) ? constantCode(each) : 'vec4(0)'));
      const initializer = all.some((each) => Array.isArray(each)) ? ` = vec4[](${values.join(', ')})` : '';
      const state = all.map((each, i) => (typeof each === 'string' ? `if (i == ${i}) return ${each}; ` : ''));
      this.parameters.push({ name, sources });
      return `uniform vec4 ${name}[${all.length}]${initializer};\nvec4 ${name}(int i) { ${state.join('')}return ${name}[i]; }`;
    });
  }

  toString(): string {
    const outputs = [...this.results].map(
      ([code, name]) => `${code} = ${name}${/Depth/.test(code) ? '.z' : /Fog|Size/.test(code) ? '.x' : ''};`,
    );
    const main = [...this.body, ...outputs].map((line) => `  ${line}`);
    return ['#version 120', HELPERS, ...this.declarations.values(), 'void main() {', ...main, '}'].join('\n');
  }
}
