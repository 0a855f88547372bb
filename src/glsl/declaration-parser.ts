// The grammar and the rules of declarations (chapter 4 of the GLSL specification).

import type { Checker } from './checker.js';
import type { ExpressionParser } from './expression-parser.js';
import { type Place, refuse } from './log.js';
import type { Scopes } from './scopes.js';
import type { Token, TokenReader } from './tokens.js';
import { type Expression, type Statement, type Storage, Variable } from './tree.js';
import { type Field, NAMED_TYPES, type Type, VOID, arrayType, structType } from './types.js';

/** Words that no version lets be a name. Those that are only reserved can be, as on the lenient drivers. */
const KEYWORDS =
  /^(attribute|const|uniform|varying|break|continue|do|for|while|if|else|in|out|inout|true|false|discard|return|struct)$/;
const QUALIFIERS = /^(attribute|const|uniform|varying|in|out|inout|centroid|invariant|lowp|mediump|highp)$/;
const STORAGES = ['const', 'uniform', 'attribute', 'varying'] as const;

/** What comes before the names in a declaration. */
export interface Head {
  readonly qualifiers: ReadonlySet<string>;
  readonly type: Type;
}

export class DeclarationParser {
  constructor(
    private readonly tokens: TokenReader,
    private readonly scopes: Scopes,
    private readonly checker: Checker,
    private readonly expressions: ExpressionParser,
  ) {}

  private isQualifier(): boolean {
    const { text } = this.tokens.peek();
    return QUALIFIERS.test(text) && this.tokens.peek(1).kind === 'name' && !this.scopes.typeNamed(text);
  }

  /** Whether a declaration comes next. A constructor starts with a type too, but brackets follow that. */
  isNext(): boolean {
    const { tokens } = this;
    if (this.isQualifier() || tokens.peek().text === 'struct') return true;
    if (tokens.peek().kind !== 'name' || !this.scopes.typeNamed(tokens.peek().text)) return false;
    let ahead = 1;
    for (let open = 0; (open > 0 || tokens.peek(ahead).text === '[') && tokens.peek(ahead).kind !== 'end'; ahead++)
      open += Number(tokens.peek(ahead).text === '[') - Number(tokens.peek(ahead).text === ']');
    return tokens.peek(ahead).text !== '(';
  }

  /** Skips `precision …;` and `invariant name;`, which change nothing here. */
  skipNotice(): boolean {
    const { tokens, scopes } = this;
    const [first, second] = [tokens.peek().text, tokens.peek(1).text];
    const isPrecision = first === 'precision' && /^(lowp|mediump|highp)$/.test(second);
    if (!isPrecision && !(first === 'invariant' && scopes.find(second) instanceof Variable)) return false;
    while (tokens.peek().kind === 'name' || tokens.peek().text === ',') tokens.next();
    tokens.expect(';');
    return true;
  }

  head(): Head {
    const { tokens } = this;
    const qualifiers = new Set<string>();
    while (this.isQualifier()) qualifiers.add(tokens.next().text);
    if (tokens.peek().text === 'struct')
      return { qualifiers, type: this.expressions.brackets(tokens.nested(() => this.struct())) };
    const type = this.scopes.typeNamed(tokens.peek().text) ?? tokens.expected('a type');
    tokens.next();
    return { qualifiers, type: this.expressions.brackets(type) };
  }

  name(): Token {
    const { kind, text } = this.tokens.peek();
    const isTypeName = NAMED_TYPES.has(text) && (this.checker.version >= 120 || !/\dx\d|Rect/.test(text));
    return kind !== 'name' || isTypeName || KEYWORDS.test(text) ? this.tokens.expected('a name') : this.tokens.next();
  }

  private struct(): Type {
    const { tokens } = this;
    const keyword = tokens.next();
    const name = tokens.peek().text === '{' ? null : this.name();
    const fields = new Map<string, Field>();
    tokens.expect('{');
    do {
      const head = this.head();
      do {
        const member = this.name();
        const type = this.expressions.brackets(head.type);
        if (type.size === 0) refuse(member, `the member '${member.text}' has no size`);
        if (fields.has(member.text)) refuse(member, `'${member.text}' is declared twice`);
        fields.set(member.text, { name: member.text, type });
      } while (tokens.accept(','));
      tokens.expect(';');
    } while (!tokens.accept('}'));
    const type = structType(name?.text ?? 'struct', [...fields.values()], keyword);
    if (name) this.scopes.declare(name, type);
    return type;
  }

  /** The parameters of a function, which are declared in the current scope. */
  parameters(): Variable[] {
    const { tokens } = this;
    const parameters: Variable[] = [];
    tokens.expect('(');
    if (tokens.peek(1).text === ')') tokens.accept('void');
    if (tokens.accept(')')) return parameters;
    do {
      const start = tokens.peek();
      const { qualifiers, type } = this.head();
      const name = tokens.peek().kind === 'name' ? this.name() : null;
      const parameter = new Variable(name?.text ?? '', this.expressions.brackets(type), 'local', name ?? start);
      parameter.direction = ['inout', 'out', 'const'].find((each) => qualifiers.has(each)) ?? 'in';
      if (parameter.direction === 'out' && qualifiers.has('in')) parameter.direction = 'inout';
      if (parameter.type.size === 0) refuse(start, `a parameter cannot be ${parameter.type.name}`);
      if (parameter.direction.endsWith('out') && (type.hasSampler || qualifiers.has('const')))
        refuse(start, 'a sampler or a constant cannot be an output');
      if (name) this.scopes.declare(name, parameter);
      parameters.push(parameter);
    } while (tokens.accept(','));
    tokens.expect(')');
    return parameters;
  }

  /** The variables after a head, without the semicolon. Returns what declares the local ones. */
  variables(head: Head): Statement[] {
    const { tokens, scopes } = this;
    const statements: Statement[] = [];
    if (tokens.peek().text === ';') return statements;
    do {
      const name = this.name();
      const variable = new Variable(name.text, this.expressions.brackets(head.type), this.storageOf(head, name), name);
      variable.isCentroid = head.qualifiers.has('centroid');
      this.checkType(variable);
      const initializer = tokens.accept('=') ? this.initialize(variable, name) : null;
      if (variable.storage === 'const' && !initializer) refuse(name, `the constant '${name.text}' has no value`);
      // A constant that cannot be known before the shader runs is a variable that cannot be written.
      const declared = variable.storage === 'const' && !variable.value ? this.runTimeConstant(variable) : variable;
      if (declared.storage === 'global') declared.initializer = initializer;
      const isNew = scopes.declare(name, declared);
      if (declared.storage !== 'local') continue;
      if (isNew) statements.push({ kind: 'declaration', variable: declared, initializer });
      else if (initializer) statements.push({ kind: 'expression', expression: this.assignment(name, initializer) });
    } while (tokens.accept(','));
    return statements;
  }

  private assignment(name: Token, value: Expression): Expression {
    return this.checker.assign(
      { ...name, text: '=' },
      this.checker.read(this.scopes.find(name.text) as Variable),
      value,
    );
  }

  private runTimeConstant({ name, type, place }: Variable): Variable {
    this.checker.log.warn(place as Place, `the value of '${name}' is not constant`);
    return Object.assign(new Variable(name, type, this.scopes.isGlobal ? 'global' : 'local', place), {
      direction: 'const',
    });
  }

  private storageOf({ qualifiers }: Head, name: Token): Storage {
    const { isGlobal, stage } = this.scopes;
    const [storage, another] = STORAGES.filter((each) => qualifiers.has(each)) as (Storage | undefined)[];
    if (another) refuse(name, `'${name.text}' cannot be both ${storage} and ${another}`);
    if (['in', 'out', 'inout'].some((each) => qualifiers.has(each)))
      refuse(name, "only parameters take 'in' and 'out'");
    if (storage && storage !== 'const' && !isGlobal) refuse(name, `a local variable cannot be ${storage}`);
    if (storage === 'attribute' && stage === 'fragment') refuse(name, 'a fragment shader has no attributes');
    return storage === 'varying' && stage === 'fragment' ? 'input' : (storage ?? (isGlobal ? 'global' : 'local'));
  }

  private checkType({ name, type, storage, place }: Variable): void {
    const isPassed = storage === 'varying' || storage === 'input';
    const { kind } = isPassed && type.kind === 'array' ? (type.element as Type) : type;
    if (
      type === VOID ||
      (type.hasSampler && storage !== 'uniform') ||
      ((isPassed || storage === 'attribute') && kind !== 'float')
    )
      refuse(place, `the ${isPassed ? 'varying' : storage} '${name}' cannot be ${type.name}`);
  }

  private initialize(variable: Variable, name: Token): Expression {
    const { storage, type } = variable;
    if (!/^(local|global|const|uniform)$/.test(storage)) refuse(name, `'${name.text}' cannot have an initializer`);
    const given = this.expressions.assignment();
    if (type.kind === 'array' && type.length === 0)
      variable.type = arrayType(type.element as Type, given.type.length, name);
    const initializer = this.checker.convert(name, given, variable.type);
    if (storage === 'uniform') {
      this.checker.needs120(name, "a uniform's initializer");
      if (!initializer.value) refuse(name, `the initializer of '${name.text}' must be constant`);
    }
    if (storage === 'uniform' || storage === 'const') variable.value = initializer.value;
    return initializer;
  }
}
