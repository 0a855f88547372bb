// What the compiler says about a shader, and the limits past which it refuses one.

/** Of a shader's strings together, in characters. */
export const MAX_SOURCE_LENGTH = 2 ** 20;
/** Of brackets, blocks, conditionals and macro arguments. */
export const MAX_NESTING = 256;
/** Of an expression's tree. A chain such as `a + b + c` is as deep as it is long. */
export const MAX_EXPRESSION_DEPTH = 1024;
/** The tokens that macros may produce or take as arguments, in one shader. */
export const MAX_EXPANSION = 2 ** 19;
/** The scalars in one array or structure. */
export const MAX_COMPONENTS = 2 ** 16;
/** The scalars that constant expressions may read, in one shader. */
export const MAX_FOLDING = 2 ** 22;
export const MAX_NAME_LENGTH = 1024;
/** Of one function name. */
export const MAX_OVERLOADS = 256;

const MAX_WARNINGS = 100;

/** Strings count from 0, lines and columns from 1. */
export interface Place {
  readonly string: number;
  readonly line: number;
  readonly column: number;
}

/** Ends a compilation or a link. Its message is a line of the log. */
export class Refusal {
  constructor(readonly message: string) {}
}

const prefix = (place: Place | null): string => (place ? `${place.string}:${place.line}(${place.column}): ` : '');

export function refuse(place: Place | null, reason: string): never {
  throw new Refusal(`${prefix(place)}error: ${reason}\n`);
}

export class Log {
  text = '';
  private warnings = 0;

  warn(place: Place, reason: string): void {
    if (this.warnings++ < MAX_WARNINGS) this.text += `${prefix(place)}warning: ${reason}\n`;
  }

  /** Returns what `work` does; or null if that is refused, and the log then says why. */
  attempt<T>(work: () => T): T | null {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.text += error.message;
      return null;
    }
  }
}
