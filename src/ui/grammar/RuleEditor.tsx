import { setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useEffect, useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import type { Problem } from '../../engine/rules/problem';
import { useMessages } from '../shared/messages';
import { editFile } from './draft';
import { RULE_EDITING } from './editor-setup';
import { messages } from './messages';

/** Counted from 1. A new object moves the cursor there again. */
export interface Cursor {
  readonly line: number;
  readonly column: number;
}

interface RuleEditorProps {
  readonly file: string;
  readonly text: string;
  /** Undefined while the text has changed since it was checked. */
  readonly problems: readonly Problem[] | undefined;
  readonly cursor: Cursor | undefined;
}

const wording = new Compartment();

export function RuleEditor({ file, text, problems, cursor }: RuleEditorProps): ReactNode {
  const t = useMessages(messages);
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  /** Each file keeps its selection and its undo history. */
  const states = useRef(new Map<string, EditorState>());
  const shown = useRef<string>(null);
  const words = useMemo(
    (): Extension => [
      EditorState.phrases.of(t.editorPhrases),
      EditorView.contentAttributes.of({ 'aria-label': t.rulesOf(file), tabindex: '0' }),
    ],
    [t, file],
  );

  useLayoutEffect(() => {
    // In a shadow root the editor uses adopted style sheets, which the content security policy allows.
    const root = host.current!.shadowRoot ?? host.current!.attachShadow({ mode: 'open' });
    const editor = (view.current = new EditorView({ root, parent: root }));
    shown.current = null;
    return () => editor.destroy();
  }, []);

  useLayoutEffect(() => {
    const editor = view.current!;
    if (shown.current !== file) {
      if (shown.current !== null) states.current.set(shown.current, editor.state);
      const saving = EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) editFile(file, state.doc.toString());
      });
      const extensions = [RULE_EDITING, saving, wording.of([])];
      editor.setState(states.current.get(file) ?? EditorState.create({ doc: text, extensions }));
      editor.dispatch({
        effects: EditorView.scrollIntoView(editor.state.selection.main.head, { y: 'center' }),
      });
      shown.current = file;
    }
    const { doc } = editor.state;
    if (doc.toString() !== text) editor.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }, [file, text]);

  useLayoutEffect(() => view.current!.dispatch({ effects: wording.reconfigure(words) }), [words]);

  useEffect(() => {
    if (!problems) return;
    const editor = view.current!;
    const own = problems.filter((problem) => problem.file === file && problem.to <= editor.state.doc.length);
    editor.dispatch(setDiagnostics(editor.state, own));
  }, [file, problems]);

  useEffect(() => {
    if (!cursor) return;
    const editor = view.current!;
    const { doc } = editor.state;
    const line = doc.line(Math.min(cursor.line, doc.lines));
    const anchor = Math.min(line.from + cursor.column - 1, line.to);
    editor.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'start', yMargin: 80 }),
    });
    editor.focus();
  }, [cursor]);

  return <div className="rule-editor" ref={host} />;
}
