// Section 3.3 of the GLSL specification: directives.

import { type Log, MAX_NESTING, refuse } from './log.js';
import { Macros, numberAt } from './macros.js';
import { OPERATIONS, PRECEDENCE, UNARY_OPERATIONS } from './operators.js';
import { type Token, TokenReader, integerIn, moved, tokenize } from './tokens.js';

export const GLSL_EXTENSIONS = ['draw_buffers', 'draw_instanced', 'shader_texture_lod', 'texture_rectangle'].map(
  (name) => `GL_ARB_${name}`,
);

export interface Preprocessed {
  readonly reader: TokenReader;
  /** 110 or 120. */
  readonly version: number;
}

interface Conditional {
  readonly start: Token;
  isTaking: boolean;
  /** Whether no later branch can be taken. */
  isDone: boolean;
  hasElse: boolean;
}

/** An integer expression whose macros have been expanded. Names that are left count as 0. */
function evaluate(line: TokenReader, tightest: number = 0, isLive: boolean = true): number {
  let value = evaluateOperand(line, isLive);
  while ((PRECEDENCE.get(line.peek().text) ?? 0) > tightest) {
    const operator = line.next();
    const { text } = operator;
    const right = evaluate(line, PRECEDENCE.get(text), isLive && text !== (value ? '||' : '&&'));
    if (isLive && right === 0 && (text === '/' || text === '%')) refuse(operator, 'division by zero');
    value = Math.trunc(Number(OPERATIONS[text](value, right))) || 0;
  }
  return value;
}

function evaluateOperand(line: TokenReader, isLive: boolean): number {
  const { kind, text } = line.peek();
  const unary = UNARY_OPERATIONS.get(text);
  if (!unary && text !== '(' && kind !== 'name' && Number.isNaN(integerIn(text))) line.expected('an integer');
  line.next();
  if (unary) return unary(line.nested(() => evaluateOperand(line, isLive)));
  if (text !== '(') return integerIn(text) || 0;
  const value = line.nested(() => evaluate(line, 0, isLive));
  line.expect(')');
  return value;
}

class Preprocessor {
  version = 110;
  private readonly macros: Macros;
  private readonly output: Token[] = [];
  /** Text waits until a macro changes, since a macro's arguments may span conditionals. */
  private waiting: Token[] = [];
  private readonly conditionals: Conditional[] = [];
  /** What `#line` has made of the numbers in one of the strings. */
  private renumbering: { from: number; string: number; lineShift: number } | null = null;

  constructor(private readonly log: Log) {
    this.macros = new Macros(log);
    this.macros.predefine('__VERSION__', this.version);
    for (const name of GLSL_EXTENSIONS) this.macros.predefine(name, 1);
  }

  run(tokens: readonly Token[]): Token[] {
    let line: Token[] = [];
    for (const token of tokens) {
      if (token.kind !== 'newline') {
        line.push(this.renumbered(token));
        continue;
      }
      if (line[0]?.text === '#') this.obey(line, token);
      else if (this.isTaking) for (const each of line) this.waiting.push(each);
      line = [];
    }
    if (this.conditionals.length > 0) refuse(this.conditionals[0].start, 'this has no #endif');
    this.flush();
    return this.output;
  }

  private get isTaking(): boolean {
    return this.conditionals.at(-1)?.isTaking ?? true;
  }

  private renumbered(token: Token): Token {
    const { renumbering } = this;
    if (renumbering?.from !== token.string) return token;
    return moved(token, { string: renumbering.string, line: token.line + renumbering.lineShift, column: token.column });
  }

  private flush(): void {
    this.macros.expand(this.waiting, this.output);
    this.waiting = [];
  }

  private obey([, name, ...rest]: Token[], newline: Token): void {
    if (name === undefined) return;
    const end = this.renumbered(newline);
    if (/^(if|ifn?def|elif|else|endif)$/.test(name.text)) return this.branch(name, rest, end);
    if (!this.isTaking) return;
    const line = new TokenReader(rest, end);
    switch (name.text) {
      case 'define':
        this.flush();
        return this.macros.define(line);
      case 'undef':
        this.flush();
        return this.macros.undefine(rest[0]?.text ?? line.expected("a macro's name"));
      case 'version':
        return this.setVersion(line);
      case 'extension':
        return this.checkExtension(line);
      case 'line':
        return this.renumber(new TokenReader(this.macros.expand(rest), end), newline);
      case 'error':
        return refuse(name, `#error${rest.map(({ isSpaced, text }) => (isSpaced ? ` ${text}` : text)).join('')}`);
      case 'pragma':
        return;
      default:
        refuse(name, `'#${name.text}' is no directive`);
    }
  }

  private branch(name: Token, rest: Token[], end: Token): void {
    const { conditionals } = this;
    if (name.text.startsWith('if')) {
      if (conditionals.length === MAX_NESTING) refuse(name, `conditionals nest at most ${MAX_NESTING} deep`);
      conditionals.push({ start: name, isTaking: false, isDone: !this.isTaking, hasElse: false });
    }
    const conditional = conditionals.at(-1) ?? refuse(name, `#${name.text} has no #if`);
    if (name.text === 'endif') return void conditionals.pop();
    if (conditional.hasElse) refuse(name, `#${name.text} comes after #else`);
    conditional.hasElse = name.text === 'else';
    conditional.isTaking = !conditional.isDone && (conditional.hasElse || this.holds(name.text, rest, end));
    conditional.isDone ||= conditional.isTaking;
  }

  private holds(directive: string, rest: Token[], end: Token): boolean {
    const line = new TokenReader(rest, end);
    const isDefined = (): boolean =>
      line.peek().kind === 'name' ? this.macros.has(line.next().text) : line.expected("a macro's name");
    if (directive.endsWith('def')) return isDefined() === (directive === 'ifdef');
    const tokens: Token[] = [];
    for (let token = line.next(); token.kind !== 'end'; token = line.next()) {
      const hasBrackets = token.text === 'defined' && line.accept('(');
      tokens.push(token.text === 'defined' ? numberAt(token, Number(isDefined())) : token);
      if (hasBrackets) line.expect(')');
    }
    const expression = new TokenReader(this.macros.expand(tokens), end);
    const value = evaluate(expression);
    if (expression.peek().kind !== 'end') expression.expected('the end of the line');
    return value !== 0;
  }

  private get hasText(): boolean {
    return this.output.length + this.waiting.length > 0;
  }

  private setVersion(line: TokenReader): void {
    const number = line.next();
    if (!/^1[012]0$/.test(number.text))
      refuse(number, `GLSL version '${number.text}' is not supported; 110 and 120 are`);
    if (this.hasText) this.log.warn(number, '#version should come first');
    this.version = number.text === '120' ? 120 : 110;
    this.macros.predefine('__VERSION__', Number(number.text));
  }

  /** What an extension adds is there whether or not it is asked for, as on the lenient drivers. */
  private checkExtension(line: TokenReader): void {
    const name = line.next();
    line.expect(':');
    const behaviour = line.peek().text;
    if (!/^(require|enable|warn|disable)$/.test(behaviour)) line.expected('require, enable, warn or disable');
    if (this.hasText) this.log.warn(name, '#extension should come before any code');
    if (GLSL_EXTENSIONS.includes(name.text) || (name.text === 'all' && /warn|disable/.test(behaviour))) return;
    if (behaviour === 'require') refuse(name, `the extension '${name.text}' is not supported`);
    this.log.warn(name, `the extension '${name.text}' is not supported`);
  }

  private renumber(line: TokenReader, newline: Token): void {
    const lineShift = evaluate(line) - newline.line;
    const string = line.peek().kind === 'end' ? line.peek().string : evaluate(line);
    this.renumbering = { from: newline.string, string, lineShift };
  }
}

export function preprocess(strings: readonly string[], log: Log): Preprocessed {
  const tokens = tokenize(strings);
  const preprocessor = new Preprocessor(log);
  const reader = new TokenReader(preprocessor.run(tokens), tokens[tokens.length - 1]);
  return { reader, version: preprocessor.version };
}
