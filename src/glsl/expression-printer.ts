// Expressions → GLSL ES 3.00. What WebGL forbids (an array, a structure or nothing as an operand of `?:` or a comma)
// goes through small helper functions, which keep the order of evaluation.

import { times } from '../base/ranges.js';
import { TEXTURE_FUNCTION } from './built-in-functions.js';
import { PRECEDENCE } from './operators.js';
import { type Declarations, memberName } from './spelling.js';
import { type Callable, type Expression, Variable, signatureOf } from './tree.js';
import { type Type, VEC4, VOID, isAggregate } from './types.js';

/** What printing needs of the stage around it. Asking for a name is what marks the thing as used. */
export interface Linkage {
  variable(variable: Variable): string;
  /** The name of the program's function; null if it only declared a built-in one again. */
  function(callee: Callable): string | null;
  /** The number of a sampler, if the expression always gives the same one. */
  samplerOf(expression: Expression): number | null;
  /** The function that looks up a sampler, or any sampler of a type. */
  lookUp(sampler: number | Type): string;
}

// How tightly each kind of expression binds. The binary operators have 1 to 11.
const SEQUENCE = -1;
const ASSIGNMENT = 0;
const PREFIX = 12;
const POSTFIX = 13;

export class ExpressionPrinter {
  constructor(
    private readonly declarations: Declarations,
    private readonly linkage: Linkage,
  ) {}

  /** @param loosest What may stand here without brackets. */
  print(expression: Expression, loosest: number = ASSIGNMENT): string {
    const [text, level] = this.spell(expression);
    return level < loosest ? `(${text})` : text;
  }

  /** An expression whose value is not used. */
  effect(expression: Expression): string {
    return this.print(expression, SEQUENCE);
  }

  private list(operands: readonly Expression[]): string {
    return operands.map((operand) => this.print(operand)).join(', ');
  }

  private spell(expression: Expression): [text: string, level: number] {
    const { operation, operands, type, value } = expression;
    const [first, second] = operands;
    // A large constant is declared once, and not spelled out wherever it is used.
    if (value && !isAggregate(type)) return [this.declarations.constant(type, value), value[0] < 0 ? PREFIX : POSTFIX];
    const sampler = type.kind === 'sampler' ? this.linkage.samplerOf(expression) : null;
    if (sampler !== null) return [String(sampler), POSTFIX];
    switch (operation.kind) {
      case 'variable':
        return [this.whole(operation.variable), POSTFIX];
      case 'index':
        return [this.element(first, this.print(second)), POSTFIX];
      case 'member':
        return [`${this.print(first, POSTFIX)}.${memberName(first.type, operation.member.index)}`, POSTFIX];
      case 'swizzle':
        return [`${this.print(first, POSTFIX)}.${operation.components.map((i) => 'xyzw'[i]).join('')}`, POSTFIX];
      case 'prefix':
        return [operation.operator + this.print(first, POSTFIX), PREFIX];
      case 'postfix':
        return [this.print(first, POSTFIX) + operation.operator, POSTFIX];
      case 'binary':
        return this.binary(operation.operator, first, second);
      case 'assign':
        return [`${this.print(first, PREFIX)} ${operation.operator} ${this.print(second)}`, ASSIGNMENT];
      case 'call':
        return [this.call(operation.callee, operands), POSTFIX];
      case 'conditional':
      case 'sequence':
        return this.choice(expression);
      default:
        return [`${this.declarations.type(type)}(${this.list(operands)})`, POSTFIX];
    }
  }

  /** The built-in arrays of state exist only element by element. */
  private whole(variable: Variable): string {
    const code = this.linkage.variable(variable);
    if (!code.includes('$')) return code;
    const elements = times(variable.type.length, (i) => code.replace('$', String(i)));
    return `${this.declarations.type(variable.type)}(${elements.join(', ')})`;
  }

  private element(base: Expression, index: string): string {
    const { operation, type } = base;
    const code =
      operation.kind === 'variable' && type.kind === 'array'
        ? this.linkage.variable(operation.variable)
        : this.print(base, POSTFIX);
    return code.includes('$') ? code.replace('$', () => index) : `${code}[${index}]`;
  }

  private binary(operator: string, left: Expression, right: Expression): [string, number] {
    const level = PRECEDENCE.get(operator) ?? 0;
    const text = this.print(left, level);
    // This saves a product of matrices at each vertex, and gives the very depths of fixed-function drawing.
    const isTransform =
      left.operation.kind === 'variable' && left.operation.variable.name === 'gl_ModelViewProjectionMatrix';
    if (isTransform && operator === '*' && right.type === VEC4) return [`transformed(${this.print(right)})`, POSTFIX];
    return [`${text} ${operator} ${this.print(right, level + 1)}`, level];
  }

  private choice({ operation, operands, type }: Expression): [string, number] {
    const [first, second, third] = operands;
    const isSequence = operation.kind === 'sequence';
    const text = isSequence
      ? `${this.plain(first, SEQUENCE)}, ${this.plain(second)}`
      : `${this.print(first, ASSIGNMENT + 1)} ? ${this.plain(second)} : ${this.plain(third)}`;
    if (!isAggregate(type)) return [text, isSequence ? SEQUENCE : ASSIGNMENT];
    const declare = (name: string): string =>
      `${this.declarations.type(type)} ${name}(bool done) { return ${this.kept(type)}; }`;
    return [`${this.declarations.once(`take ${type.key}`, 'take', declare)}((${text}))`, POSTFIX];
  }

  private kept(type: Type): string {
    return this.declarations.once(`kept ${type.key}`, 'kept', (name) => `${this.declarations.type(type)} ${name};`);
  }

  /** An operand as something that `?:` and the comma take. An array or a structure is left in `kept`. */
  private plain(operand: Expression, loosest: number = ASSIGNMENT): string {
    const { type, operation, operands } = operand;
    if (type === VOID && operation.kind === 'call')
      return `${this.adapter(operation.callee, operands)}(${this.list(operands)})`;
    if (!isAggregate(type)) return this.print(operand, loosest);
    const declare = (name: string): string =>
      `bool ${name}(${this.declarations.type(type)} value) { ${this.kept(type)} = value; return true; }`;
    return `${this.declarations.once(`keep ${type.key}`, 'keep', declare)}(${this.print(operand)})`;
  }

  /** A function that calls another. It takes the arguments' own types, and always returns a value. */
  private adapter(callee: Callable, operands: readonly Expression[]): string {
    const { declarations } = this;
    const { parameters, result } = callee;
    return declarations.once(
      `${signatureOf(callee)} ${operands.map(({ type }) => type.key).join()}`,
      callee.name,
      (name) => {
        const converted = parameters.flatMap(({ type }, i) => (type.key === operands[i].type.key ? [] : i));
        const own = parameters.map(({ direction }, i) => `${direction} ${declarations.type(operands[i].type)} p${i}`);
        const call = `${this.linkage.function(callee)}(${parameters.map((_, i) => (converted.includes(i) ? `t${i}` : `p${i}`)).join(', ')})`;
        const type = result === VOID ? 'bool' : declarations.type(result);
        return [
          `${type} ${name}(${own.join(', ')}) {`,
          ...converted.map((i) => `  ${parameters[i].type.name} t${i};`),
          result === VOID ? `  ${call}; bool result = true;` : `  ${type} result = ${call};`,
          ...converted.map((i) => `  p${i} = ${operands[i].type.name}(t${i});`),
          '  return result;\n}',
        ].join('\n');
      },
    );
  }

  private call(callee: Callable, operands: readonly Expression[]): string {
    const own = callee.place === null ? null : this.linkage.function(callee);
    const { name, result, parameters } = callee;
    if (own !== null) {
      const fits = parameters.every(({ type }, i) => type.key === operands[i].type.key);
      return `${fits ? own : this.adapter(callee, operands)}(${this.list(operands)})`;
    }
    const lookUp = TEXTURE_FUNCTION.exec(name);
    if (lookUp) return this.lookUp(lookUp[3] !== undefined, lookUp[4], operands);
    // Desktop drivers give 0, and OpenGL 4.4 made that the rule.
    if (name.startsWith('noise')) return `(${this.list(operands)}, ${result.name}(0))`;
    return name === 'ftransform'
      ? `transformed(${this.linkage.variable(FTRANSFORM)})`
      : `${name}(${this.list(operands)})`;
  }

  private lookUp(
    projects: boolean,
    level: string | undefined,
    [sampler, coordinates, ...rest]: readonly Expression[],
  ): string {
    const number = this.linkage.samplerOf(sampler);
    const widened = (operand: Expression): string => `widened(${this.print(operand)})`;
    const place = projects ? `projected(${this.print(coordinates)})` : widened(coordinates);
    const footprint =
      level === 'Grad'
        ? `byGradients(${rest.map(widened).join(', ')})`
        : `${level ? 'atLevel' : 'biased'}(${this.list(rest) || '0.0'})`;
    return `${this.linkage.lookUp(number ?? sampler.type)}(${number === null ? `${this.print(sampler)}, ` : ''}${place}, ${footprint})`;
  }
}

/** Stands for the position that `ftransform` reads. */
export const FTRANSFORM = new Variable('gl_Vertex', VEC4, 'attribute', null);
