// Macro definition and expansion, as in C++.

import { type Log, MAX_EXPANSION, MAX_NESTING, refuse } from './log.js';
import { type Token, type TokenReader, moved, tokenize } from './tokens.js';

interface Macro {
  /** The position of each parameter. Null if it takes no brackets. */
  readonly parameters: ReadonlyMap<string, number> | null;
  readonly body: readonly Token[];
  /** Set while its expansion is being read. */
  isActive: boolean;
}

/** What is left to read, last first. A macro marks the end of its expansion. */
type Pending = (Token | Macro)[];

export function numberAt(place: Token, value: number): Token {
  return moved({ ...place, kind: 'number', text: String(value) }, place);
}

/** The next token, without taking it. */
function upcoming(pending: Pending): Token | undefined {
  for (let item = pending.at(-1); item; item = pending.at(-1)) {
    if ('text' in item) return item;
    item.isActive = false;
    pending.pop();
  }
  return undefined;
}

function paste(left: Token, right: Token): Token {
  const tokens = tokenize([left.text + right.text]);
  if (tokens.length !== 2) refuse(left, `'${left.text}' and '${right.text}' do not make one token`);
  return moved(tokens[0], left);
}

export class Macros {
  private readonly known = new Map<string, Macro>();
  private work = 0;

  constructor(private readonly log: Log) {}

  has(name: string): boolean {
    return this.known.has(name) || name === '__LINE__' || name === '__FILE__';
  }

  predefine(name: string, value: number): void {
    this.known.set(name, { parameters: null, body: tokenize([String(value)]).slice(0, 1), isActive: false });
  }

  /** @param line What follows `#define`. */
  define(line: TokenReader): void {
    const name = line.peek().kind === 'name' ? line.next() : line.expected("a macro's name");
    const parameters = line.peek().text === '(' && !line.peek().isSpaced ? new Map<string, number>() : null;
    if (parameters && line.accept('(') && !line.accept(')')) {
      do {
        if (line.peek().kind !== 'name' || parameters.has(line.peek().text)) line.expected("a new parameter's name");
        parameters.set(line.next().text, parameters.size);
      } while (line.accept(','));
      line.expect(')');
    }
    const body: Token[] = [];
    while (line.peek().kind !== 'end') body.push(line.next());
    const old = this.known.get(name.text)?.body;
    if (old && (old.length !== body.length || old.some(({ text }, i) => text !== body[i].text)))
      this.log.warn(name, `'${name.text}' is redefined`);
    this.known.set(name.text, { parameters, body, isActive: false });
  }

  undefine(name: string): void {
    this.known.delete(name);
  }

  /** Appends the tokens to `out`, with their macros replaced. */
  expand(tokens: readonly Token[], out: Token[] = [], depth: number = 0): Token[] {
    if (depth > MAX_NESTING) refuse(tokens[0] ?? null, `macro arguments nest at most ${MAX_NESTING} deep`);
    const pending: Pending = [...tokens].reverse();
    for (let token = upcoming(pending); token; token = upcoming(pending)) {
      pending.pop();
      const macro = token.kind === 'name' && !token.isPainted ? this.known.get(token.text) : undefined;
      if (token.text === '__LINE__') out.push(numberAt(token, token.line));
      else if (token.text === '__FILE__') out.push(numberAt(token, token.string));
      else if (macro?.isActive) out.push({ ...token, isPainted: true });
      else if (!macro || (macro.parameters && upcoming(pending)?.text !== '(')) out.push(token);
      else {
        const body = this.substitute(
          macro,
          token,
          macro.parameters ? this.takeArguments(macro, token, pending) : [],
          depth,
        );
        macro.isActive = true;
        pending.push(macro);
        for (let i = body.length - 1; i >= 0; i--) pending.push(body[i]);
      }
    }
    return out;
  }

  private charge(use: Token, tokens: number): void {
    if ((this.work += tokens) > MAX_EXPANSION) refuse(use, `macros expand to at most ${MAX_EXPANSION} tokens`);
  }

  private takeArguments({ parameters }: Macro, use: Token, pending: Pending): Token[][] {
    const all: Token[][] = [[]];
    pending.pop();
    for (let open = 1; ;) {
      const token = upcoming(pending) ?? refuse(use, `the arguments of '${use.text}' have no end`);
      pending.pop();
      this.charge(use, 1);
      open += token.text === '(' ? 1 : token.text === ')' ? -1 : 0;
      if (open === 0) break;
      if (open === 1 && token.text === ',') all.push([]);
      else all[all.length - 1].push(token);
    }
    const wanted = parameters?.size ?? 0;
    if (all.length !== Math.max(wanted, 1) || (wanted === 0 && all[0].length > 0))
      refuse(use, `'${use.text}' takes ${wanted} arguments`);
    return all;
  }

  /** A macro's own tokens take the place of its use, which is where the log then points. */
  private substitute({ parameters, body }: Macro, use: Token, given: Token[][], depth: number): Token[] {
    const result: Token[] = [];
    const expanded: Token[][] = [];
    let hasLeft = false;
    body.forEach((token, i) => {
      if (token.text === '##') return;
      const pastes = body[i - 1]?.text === '##';
      const index = parameters?.get(token.text) ?? -1;
      let tokens = index < 0 ? [moved(token, use)] : given[index];
      if (index >= 0 && !pastes && body[i + 1]?.text !== '##')
        tokens = expanded[index] ??= this.expand(tokens, [], depth + 1);
      this.charge(use, tokens.length + (pastes ? 8 : 1));
      tokens.forEach((each, k) =>
        result.push(pastes && hasLeft && k === 0 ? paste(result.pop() as Token, each) : each),
      );
      hasLeft = tokens.length > 0 || (pastes && hasLeft);
    });
    return result;
  }
}
