// Text → tokens. Comments may hold any character, and any of CR, LF and CRLF ends a line.

import { MAX_NAME_LENGTH, MAX_NESTING, MAX_SOURCE_LENGTH, type Place, refuse } from './log.js';

export type TokenKind = 'name' | 'number' | 'symbol' | 'newline' | 'end';

export interface Token extends Place {
  readonly kind: TokenKind;
  readonly text: string;
  /** Whether space comes before it, which tells `#define F (x)` from `#define F(x)`. */
  readonly isSpaced: boolean;
  /** Set on a macro's name within its own expansion, where it stays a name for good. */
  readonly isPainted: boolean;
}

/** A token of another's kind and text, at some place. */
export function moved({ kind, text, isSpaced, isPainted }: Token, { string, line, column }: Place): Token {
  return { kind, text, isSpaced, isPainted, string, line, column };
}

// A byte-order mark may have been decoded as UTF-8 or as Latin-1.
// eslint-disable-next-line no-control-regex -- DOS editors end a file with Ctrl+Z
const SPACE = /[ \t\v\f\0\x1a\xa0\ufeff]+|\xef\xbb\xbf|\\(?:\r\n?|\n)/y;
const WORD = /[A-Za-z_]\w*|0[xX]\w*|\.?\d(?:[eE][+-]|[\w.])*/y;
const SYMBOL = /\r\n?|##|<<=?|>>=?|\+\+|--|&&|\|\||\^\^|[-+*/%<>=!&|^]=|[^]/y;
/** The end of a line, or a backslash that joins it to the next. */
const LINE_BREAK = /\\\r\n|\\?[\r\n]/g;

function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** Follows a scan through the strings of a shader. */
class Cursor implements Place {
  string = 0;
  line = 1;
  column = 1;
  private at = 0;
  private stringEnd: number;

  constructor(
    private readonly strings: readonly string[],
    private readonly text: string,
  ) {
    this.stringEnd = strings[0]?.length ?? 0;
  }

  moveTo(end: number): void {
    const { strings, text } = this;
    for (; ; this.at++) {
      while (this.at === this.stringEnd && this.string + 1 < strings.length) {
        this.stringEnd += strings[++this.string].length;
        this.line = this.column = 1;
      }
      if (this.at === end) return;
      const character = text[this.at];
      const endsLine = character === '\n' || (character === '\r' && text[this.at + 1] !== '\n');
      this.line += Number(endsLine);
      this.column = endsLine ? 1 : this.column + 1;
    }
  }
}

/** Where the space or comment at `at` ends; `at` if there is none. */
function endOfSpace(text: string, at: number, place: Place): number {
  if (text.startsWith('/*', at))
    return text.indexOf('*/', at + 2) + 1 ? text.indexOf('*/', at + 2) + 2 : refuse(place, 'the comment has no end');
  if (!text.startsWith('//', at)) return endOfMatch(SPACE, text, at);
  LINE_BREAK.lastIndex = at;
  let end = LINE_BREAK.exec(text);
  while (end?.[0].startsWith('\\')) end = LINE_BREAK.exec(text);
  return end?.index ?? text.length;
}

/** The tokens of a shader, with a newline last. */
export function tokenize(strings: readonly string[]): Token[] {
  if (strings.reduce((sum, { length }) => sum + length, 0) > MAX_SOURCE_LENGTH)
    refuse(null, `a shader has at most ${MAX_SOURCE_LENGTH} characters`);
  const source = strings.join('');
  const cursor = new Cursor(strings, source);
  const tokens: Token[] = [];
  let isSpaced = false;
  const add = (kind: TokenKind, text: string): void => {
    const { string, line, column } = cursor;
    tokens.push({ kind, text, isSpaced, isPainted: false, string, line, column });
    isSpaced = false;
  };
  for (let at = 0, end; at < source.length; at = end) {
    cursor.moveTo(at);
    if ((end = endOfSpace(source, at, cursor)) > at) {
      isSpaced = true;
    } else if ((end = endOfMatch(WORD, source, at)) > at) {
      if (end - at > MAX_NAME_LENGTH) refuse(cursor, `a name or a number has at most ${MAX_NAME_LENGTH} characters`);
      add(source[at] <= '9' ? 'number' : 'name', source.slice(at, end));
    } else {
      end = endOfMatch(SYMBOL, source, at);
      add(source[at] === '\n' || source[at] === '\r' ? 'newline' : 'symbol', source.slice(at, end));
    }
  }
  cursor.moveTo(source.length);
  add('newline', '\n');
  return tokens;
}

/** The value of an integer literal, in any of its three bases; NaN for anything else. */
export function integerIn(text: string): number {
  if (/^0[0-7]*$/.test(text)) return parseInt(text, 8);
  return /^(0[xX][\da-fA-F]+|[1-9]\d*)$/.test(text) ? Number(text) : NaN;
}

/** Reads tokens from left to right. */
export class TokenReader {
  private at = 0;
  private depth = 0;
  private readonly end: Token;

  /** @param end Where the tokens end. */
  constructor(
    private readonly tokens: readonly Token[],
    end: Token,
  ) {
    this.end = { ...end, kind: 'end', text: '' };
  }

  peek(ahead: number = 0): Token {
    return this.tokens[this.at + ahead] ?? this.end;
  }

  next(): Token {
    return this.tokens[this.at++] ?? this.end;
  }

  /** Skips the next token if it is this one. */
  accept(text: string): boolean {
    const isThere = this.peek().text === text;
    if (isThere) this.at++;
    return isThere;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.expected(`'${text}'`);
  }

  expected(what: string): never {
    const token = this.peek();
    refuse(token, `expected ${what}, but found ${token.kind === 'end' ? 'the end' : `'${token.text}'`}`);
  }

  /** Runs one level of a recursive descent. */
  nested<T>(read: () => T): T {
    if (++this.depth > MAX_NESTING) refuse(this.peek(), `nesting goes at most ${MAX_NESTING} deep`);
    const result = read();
    this.depth--;
    return result;
  }
}
