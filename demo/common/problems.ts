export interface Problem {
  readonly kind: 'error' | 'warning';
  readonly message: string;
  /** Of the text being edited, counting from 1. */
  readonly line: number | null;
}

/** @param linesBefore The lines of the edited text that come before the shader's first; null if it is not there. */
export function problemsInLog(log: string, linesBefore: number | null): Problem[] {
  return [...log.matchAll(/^(?:\d+:(\d+)\(\d+\): )?(error|warning): (.*)/gm)].map(([, line, kind, message]) => ({
    kind: kind as Problem['kind'],
    message,
    line: line && linesBefore !== null ? linesBefore + Number(line) : null,
  }));
}
