// Statements and functions → GLSL ES 3.00.

import type { ExpressionPrinter } from './expression-printer.js';
import type { Declarations } from './spelling.js';
import type { Callable, Statement, Variable } from './tree.js';
import { type Type, VOID, arrayType } from './types.js';

export class StatementPrinter {
  constructor(
    private readonly declarations: Declarations,
    private readonly expressions: ExpressionPrinter,
  ) {}

  private declare(variable: Variable): string {
    const { type, reach, name, place } = variable;
    const sized =
      type.kind === 'array' && type.length === 0 ? arrayType(type.element as Type, Math.max(reach, 1), place) : type;
    return `${this.declarations.type(sized)} ${this.declarations.spelling.of(variable, name)}`;
  }

  header({ result, parameters }: Callable, name: string): string {
    const declared = parameters.map(
      (each) => (each.direction.endsWith('out') ? `${each.direction} ` : '') + this.declare(each),
    );
    return `${this.declarations.type(result)} ${name}(${declared.join(', ')})`;
  }

  body({ result, body }: Callable): string {
    const lines: string[] = [];
    this.print(body ?? [], '  ', lines);
    // WebGL insists on a return, which desktop compilers let a function leave out.
    if (result !== VOID && body?.at(-1)?.kind !== 'return')
      lines.push(`  ${this.declarations.type(result)} none;`, '  return none;');
    return ['{', ...lines, '}'].join('\n');
  }

  print(statements: readonly Statement[], indent: string, lines: string[]): void {
    for (const statement of statements) this.printOne(statement, indent, lines);
  }

  private printOne(statement: Statement, indent: string, lines: string[]): void {
    const { expressions } = this;
    const add = (text: string): void => void lines.push(indent + text);
    const block = (opening: string, body: readonly Statement[], closing: string = '}'): void => {
      add(`${opening}{`);
      this.print(body, indent.length < 32 ? `${indent}  ` : indent, lines);
      add(closing);
    };
    switch (statement.kind) {
      case 'expression':
      case 'declaration':
        return add(this.simple(statement));
      case 'block':
        return block('', statement.body);
      case 'if': {
        const { condition, then, otherwise } = statement;
        // What a constant rules out must not make a uniform or an attribute active.
        if (condition.value) return block('', condition.value[0] ? then : otherwise);
        block(`if (${expressions.effect(condition)}) `, then);
        return otherwise.length > 0 ? block('else ', otherwise) : undefined;
      }
      case 'for': {
        const { start, condition, step, body } = statement;
        if (start.length > 1) return block('', [...start, { ...statement, start: [] }]);
        const rest = [condition, step].map((each) => (each ? expressions.effect(each) : ''));
        return block(`for (${this.simple(start[0])} ${rest.join('; ')}) `, body);
      }
      case 'do':
        return block('do ', statement.body, `} while (${expressions.effect(statement.condition)});`);
      case 'return': {
        const { expression } = statement;
        if (expression?.type === VOID) return add(`${expressions.effect(expression)}; return;`);
        return add(expression ? `return ${expressions.effect(expression)};` : 'return;');
      }
      default:
        return add(`${statement.kind};`);
    }
  }

  private simple(statement: Statement | undefined): string {
    if (statement?.kind === 'expression') return `${this.expressions.effect(statement.expression)};`;
    if (statement?.kind !== 'declaration') return ';';
    const { variable, initializer } = statement;
    return `${this.declare(variable)}${initializer ? ` = ${this.expressions.print(initializer)}` : ''};`;
  }
}
