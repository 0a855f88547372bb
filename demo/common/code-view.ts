import { EditorState, type Extension } from '@codemirror/state';
import { oneDark } from '@codemirror/theme-one-dark';
import { EditorView, minimalSetup } from 'codemirror';

/** Highlighted text that can be selected, but not edited. */
export class CodeView {
  private readonly view: EditorView;
  private language: Extension | undefined;

  constructor(
    parent: HTMLElement,
    private readonly label: string,
  ) {
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** A new text in the same language keeps the scroll position. */
  show(text: string, language: Extension): void {
    const { view } = this;
    if (language === this.language) {
      if (text !== this.text) view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
      return;
    }
    const label = EditorView.contentAttributes.of({ 'aria-label': this.label, inputmode: 'none' });
    const extensions = [minimalSetup, oneDark, language, label, EditorState.readOnly.of(true)];
    view.setState(EditorState.create({ doc: text, extensions }));
    this.language = language;
  }
}
