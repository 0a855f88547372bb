// The grammar of statements and functions (chapter 6 of the GLSL specification). Whether a line is a declaration
// depends on what its first name means, so parsing, resolving and checking are one pass.

import type { ShaderLimits } from './built-in-variables.js';
import { Checker } from './checker.js';
import { DeclarationParser } from './declaration-parser.js';
import { ExpressionParser } from './expression-parser.js';
import { type Log, refuse } from './log.js';
import { preprocess } from './preprocessor.js';
import { Scopes } from './scopes.js';
import type { Token, TokenReader } from './tokens.js';
import type { Callable, CompiledShader, Expression, StageName, Statement } from './tree.js';
import { BOOL, type Type, VOID } from './types.js';

class Parser {
  private readonly expressions: ExpressionParser;
  private readonly declarations: DeclarationParser;
  private readonly functions: Callable[] = [];
  private result = VOID;
  private loops = 0;

  constructor(
    private readonly tokens: TokenReader,
    private readonly scopes: Scopes,
    private readonly checker: Checker,
  ) {
    this.expressions = new ExpressionParser(tokens, scopes, checker);
    this.declarations = new DeclarationParser(tokens, scopes, checker, this.expressions);
  }

  shader(): CompiledShader {
    const { tokens, scopes } = this;
    while (tokens.peek().kind !== 'end') if (!tokens.accept(';') && !this.declarations.skipNotice()) this.declaration();
    return { stage: scopes.stage, globals: scopes.globals, functions: this.functions };
  }

  private declaration(): Statement[] {
    const { tokens, declarations } = this;
    const head = declarations.head();
    if (tokens.peek().kind === 'name' && tokens.peek(1).text === '(') {
      this.function(head.type);
      return [];
    }
    const statements = declarations.variables(head);
    tokens.expect(';');
    return statements;
  }

  private function(result: Type): void {
    const { tokens, scopes } = this;
    const name = this.declarations.name();
    const mayDefine = scopes.isGlobal;
    if (name.text.startsWith('gl_')) refuse(name, "names that start with 'gl_' are reserved");
    if (result.hasSampler || (result.kind === 'array' && result.length === 0))
      refuse(name, `a function cannot return ${result.name}`);
    scopes.inside(() => {
      const parameters = this.declarations.parameters();
      if (name.text === 'main' && (result !== VOID || parameters.length > 0))
        refuse(name, "main must be 'void main()'");
      const isDefined = mayDefine && tokens.accept('{');
      const callable: Callable = { name: name.text, result, parameters, body: isDefined ? [] : null, place: name };
      scopes.declareFunction(callable);
      if (!isDefined) return tokens.expect(';');
      this.result = result;
      callable.body = scopes.inside(() => this.untilBrace());
      this.functions.push(callable);
    });
  }

  private untilBrace(): Statement[] {
    const { tokens } = this;
    const body: Statement[] = [];
    while (!tokens.accept('}')) {
      if (tokens.peek().kind === 'end') tokens.expected("'}'");
      for (const statement of this.statement()) body.push(statement);
    }
    return body;
  }

  /** The statement that a branch or a loop governs, or a block. It has a scope of its own. */
  private governed(): Statement[] {
    const { tokens } = this;
    return tokens.nested(() => this.scopes.inside(() => (tokens.accept('{') ? this.untilBrace() : this.statement())));
  }

  private loopBody(): Statement[] {
    this.loops++;
    const body = this.governed();
    this.loops--;
    return body;
  }

  private statement(): Statement[] {
    const { tokens, scopes } = this;
    const { text } = tokens.peek();
    if (text === '{') return [{ kind: 'block', body: this.governed() }];
    if (tokens.accept('if')) return [this.branch()];
    if (tokens.accept('for') || tokens.accept('while')) return [scopes.inside(() => this.loop(text === 'for'))];
    if (tokens.accept('do')) return [this.doLoop()];
    return /^(break|continue|discard|return)$/.test(text) ? [this.jump(tokens.next())] : this.simple();
  }

  private simple(): Statement[] {
    const { tokens, declarations } = this;
    if (tokens.accept(';') || declarations.skipNotice()) return [];
    if (declarations.isNext()) return this.declaration();
    const expression = this.discarded();
    tokens.expect(';');
    return [{ kind: 'expression', expression }];
  }

  private discarded(): Expression {
    const start = this.tokens.peek();
    const expression = this.expressions.expression();
    this.checker.requireSize(start, expression);
    return expression;
  }

  private typed(type: Type): Expression {
    return this.checker.convert(this.tokens.peek(), this.expressions.expression(), type);
  }

  private bracketedCondition(): Expression {
    this.tokens.expect('(');
    const condition = this.typed(BOOL);
    this.tokens.expect(')');
    return condition;
  }

  private branch(): Statement {
    const condition = this.bracketedCondition();
    const then = this.governed();
    return { kind: 'if', condition, then, otherwise: this.tokens.accept('else') ? this.governed() : [] };
  }

  private doLoop(): Statement {
    const body = this.loopBody();
    this.tokens.expect('while');
    const condition = this.bracketedCondition();
    this.tokens.expect(';');
    return { kind: 'do', condition, body };
  }

  private loop(isFor: boolean): Statement {
    const { tokens } = this;
    tokens.expect('(');
    const start = isFor ? this.simple() : [];
    const condition = isFor && tokens.peek().text === ';' ? null : this.loopCondition(start);
    if (isFor) tokens.expect(';');
    const step = isFor && tokens.peek().text !== ')' ? this.discarded() : null;
    tokens.expect(')');
    return { kind: 'for', start, condition, step, body: this.loopBody() };
  }

  /** A condition that declares a variable becomes an assignment, and the declaration joins `start`. */
  private loopCondition(start: Statement[]): Expression {
    const { declarations, checker } = this;
    if (!declarations.isNext()) return this.typed(BOOL);
    const first = this.tokens.peek();
    const [declared, another] = declarations.variables(declarations.head()) as (Statement | undefined)[];
    if (declared?.kind !== 'declaration' || !declared.initializer || another)
      refuse(first, 'a condition declares one variable, with a value');
    start.push({ ...declared, initializer: null });
    const assignment = checker.assign({ ...first, text: '=' }, checker.read(declared.variable), declared.initializer);
    return checker.convert(first, assignment, BOOL);
  }

  private jump(keyword: Token): Statement {
    const { tokens, result } = this;
    const kind = keyword.text as 'break' | 'continue' | 'discard' | 'return';
    const expression = kind === 'return' && tokens.peek().text !== ';' ? this.typed(result) : null;
    tokens.expect(';');
    if (kind === 'return')
      return expression || result === VOID
        ? { kind, expression }
        : refuse(keyword, `the function returns ${result.name}`);
    if (kind === 'discard' && this.scopes.stage === 'vertex') refuse(keyword, 'a vertex shader cannot discard');
    if (kind !== 'discard' && this.loops === 0) refuse(keyword, `'${kind}' is not inside a loop`);
    return { kind };
  }
}

/** Compiles the strings of a shader object. Returns null if the log has an error. */
export function compileShader(
  stage: StageName,
  strings: readonly string[],
  limits: ShaderLimits,
  log: Log,
): CompiledShader | null {
  return log.attempt(() => {
    const { reader, version } = preprocess(strings, log);
    return new Parser(reader, new Scopes(stage, limits), new Checker(version, log)).shader();
  });
}
