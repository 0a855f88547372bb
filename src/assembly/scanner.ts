// Reads the text of an assembly program, by patterns.

/** Of a program's text, in bytes. */
export const MAX_ASSEMBLY_LENGTH = 2 ** 20;

/** Ends the translation of a program that is not valid. */
export class AssemblyError {
  constructor(
    readonly position: number,
    readonly message: string,
  ) {}
}

export const NAME = /[A-Za-z_$][\w$]*/y;
const SPACE = /(?:[\s\0]|#[^\r\n]*)*/y;

export class Scanner {
  position = 0;

  constructor(private readonly text: string) {}

  /** Skips space and comments, and returns where the next token starts. */
  skip(): number {
    SPACE.lastIndex = this.position;
    SPACE.test(this.text);
    return (this.position = SPACE.lastIndex);
  }

  /** Takes what a sticky pattern matches, if it does. */
  match(pattern: RegExp): string[] | null {
    pattern.lastIndex = this.skip();
    const found = pattern.exec(this.text);
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  accept(symbol: string): boolean {
    const isThere = this.text.startsWith(symbol, this.skip());
    if (isThere) this.position += symbol.length;
    return isThere;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) this.fail(`expected '${symbol}'`);
  }

  require(pattern: RegExp, what: string): string[] {
    return this.match(pattern) ?? this.fail(`expected ${what}`);
  }

  /** An index from a pattern's group, which is 0 if that is missing. */
  below(limit: number, index: string | undefined = '0'): number {
    return Number(index) < limit
      ? Number(index)
      : this.fail(`the index ${index} is not below ${limit}`, this.position - 1);
  }

  fail(reason: string, position: number = this.skip()): never {
    const lines = this.text.slice(0, position).split(/\r\n?|\n/);
    throw new AssemblyError(position, `line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${reason}`);
  }
}
