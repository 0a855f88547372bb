// The grammar of expressions (chapter 9 of the GLSL specification), by precedence climbing.

import type { Checker } from './checker.js';
import { refuse } from './log.js';
import { PRECEDENCE, UNARY_OPERATIONS } from './operators.js';
import type { Scopes } from './scopes.js';
import { type Token, type TokenReader, integerIn } from './tokens.js';
import { type Expression, Variable, literal } from './tree.js';
import { BOOL, FLOAT, INT, type Type, arrayType } from './types.js';

const ASSIGNMENT = /^([-+*/%&|^]|<<|>>)?=$/;
const FLOAT_LITERAL = /^((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)([fF]?)$/;

export class ExpressionParser {
  constructor(
    private readonly tokens: TokenReader,
    private readonly scopes: Scopes,
    private readonly checker: Checker,
  ) {}

  expression(): Expression {
    let result = this.assignment();
    while (this.tokens.peek().text === ',')
      result = this.checker.sequence(this.tokens.next(), result, this.assignment());
    return result;
  }

  /** An expression without a comma. */
  assignment(): Expression {
    const { tokens, checker } = this;
    return tokens.nested(() => {
      const left = this.binary(0);
      const token = tokens.peek();
      if (ASSIGNMENT.test(token.text)) return checker.assign(tokens.next(), left, this.assignment());
      if (!tokens.accept('?')) return left;
      const yes = this.expression();
      tokens.expect(':');
      return checker.conditional(token, left, yes, this.assignment());
    });
  }

  /** Makes an array of a type if brackets come next. */
  brackets(element: Type): Type {
    const { tokens } = this;
    const open = tokens.peek();
    if (!tokens.accept('[')) return element;
    if (tokens.accept(']')) return arrayType(element, 0, open);
    const { type, value } = this.assignment();
    if (type !== INT || value === null || value[0] <= 0)
      refuse(open, "an array's size must be a constant integer above 0");
    tokens.expect(']');
    return arrayType(element, value[0], open);
  }

  private binary(tightest: number): Expression {
    const { tokens } = this;
    let left = this.unary();
    while ((PRECEDENCE.get(tokens.peek().text) ?? 0) > tightest) {
      const operator = tokens.next();
      left = this.checker.binary(operator, left, this.binary(PRECEDENCE.get(operator.text) ?? 0));
    }
    return left;
  }

  private unary(): Expression {
    const { tokens, checker } = this;
    const { text } = tokens.peek();
    if (UNARY_OPERATIONS.has(text) || text === '++' || text === '--')
      return checker.unary(
        tokens.next(),
        'prefix',
        tokens.nested(() => this.unary()),
      );
    for (let result = this.primary(); ;) {
      const token = tokens.peek();
      if (tokens.accept('.')) result = this.selection(result);
      else if (tokens.accept('++') || tokens.accept('--')) result = checker.unary(token, 'postfix', result);
      else if (tokens.accept('[')) result = checker.index(token, result, this.closedBy(']'));
      else return result;
    }
  }

  private closedBy(bracket: string): Expression {
    const inner = this.expression();
    this.tokens.expect(bracket);
    return inner;
  }

  private selection(base: Expression): Expression {
    const { tokens, checker } = this;
    const name = tokens.peek().kind === 'name' ? tokens.next() : tokens.expected("a member's name");
    if (base.type.kind !== 'array' || name.text !== 'length') return checker.select(name, base);
    tokens.expect('(');
    tokens.expect(')');
    checker.needs120(name, 'length()');
    return literal(INT, [base.type.length || refuse(name, 'the array has no size')]);
  }

  private primary(): Expression {
    const { tokens, checker, scopes } = this;
    if (tokens.accept('(')) return this.closedBy(')');
    if (tokens.peek().kind === 'number') return this.number(tokens.next());
    const name = tokens.peek().kind === 'name' ? tokens.next() : tokens.expected('an expression');
    if (name.text === 'true' || name.text === 'false') return literal(BOOL, [Number(name.text === 'true')]);
    const meaning = scopes.find(name.text);
    if (meaning && !(meaning instanceof Variable))
      return checker.construct(name, this.brackets(meaning), this.arguments());
    if (tokens.peek().text !== '(') return checker.read(meaning ?? refuse(name, `'${name.text}' is not declared`));
    const own = scopes.overloadsOf(name.text);
    if (own.length === 0 && (scopes.stage === 'vertex' ? /^(dFd[xy]|fwidth)$/ : /^ftransform$/).test(name.text))
      refuse(name, `a ${scopes.stage} shader cannot call '${name.text}'`);
    return checker.call(name, own, this.arguments());
  }

  private arguments(): Expression[] {
    const { tokens } = this;
    const operands: Expression[] = [];
    tokens.expect('(');
    tokens.accept('void');
    if (tokens.accept(')')) return operands;
    do operands.push(this.assignment());
    while (tokens.accept(','));
    tokens.expect(')');
    return operands;
  }

  private number(token: Token): Expression {
    const integer = integerIn(token.text);
    if (integer >= 2 ** 32) refuse(token, `${token.text} does not fit in an integer`);
    if (integer >= 0) return literal(INT, [integer | 0]);
    const [, digits, suffix] = FLOAT_LITERAL.exec(token.text) ?? [];
    if (!digits || /^\d+$/.test(token.text)) refuse(token, `'${token.text}' is no number`);
    if (suffix) this.checker.needs120(token, `the suffix of ${token.text}`);
    return literal(FLOAT, [Math.fround(Number(digits))]);
  }
}
