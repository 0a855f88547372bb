import { setDiagnostics } from '@codemirror/lint';
import type { EditorView } from 'codemirror';
import { element } from './dom.js';
import type { Problem } from './problems.js';

/** Lists problems, and marks each on its line. */
export function showProblems(editor: EditorView, list: HTMLElement, problems: readonly Problem[]): void {
  const { doc } = editor.state;
  list.replaceChildren(
    ...problems.map(({ kind, message, line }) =>
      element('li', { className: kind }, line ? `Line ${line}: ${message}` : message),
    ),
  );
  const marks = problems.flatMap(({ kind, message, line }) => {
    if (!line || line < 1 || line > doc.lines) return [];
    return { from: doc.line(line).from, to: doc.line(line).to, severity: kind, message };
  });
  editor.dispatch(setDiagnostics(editor.state, marks));
}
