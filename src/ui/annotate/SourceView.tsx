import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { sentenceFromSource, sourceOf } from '../../formats/source-view';
import { editCurrent } from '../project/store';
import { Button } from '../shared/Button';
import { Keys } from '../shared/Keys';
import { messageOf } from '../shared/notices';
import { shortcutOf } from '../shared/shortcut';
import { messages } from './messages';
import type { Scene } from './scene';

/** Text that has been typed but not applied outlasts a visit to another sentence. */
const drafts = new Map<string, string>();

export function SourceView({ scene: { project, id, sentence, language } }: { scene: Scene }): ReactNode {
  const t = messages[language];
  const draftKey = `${project.id} ${id}`;
  const [draft, setDraft] = useState(drafts.get(draftKey));
  const [refusal, setRefusal] = useState<string | null>(null);
  const text = draft ?? sourceOf(sentence);

  function change(next: string | undefined): void {
    if (next === undefined) drafts.delete(draftKey);
    else drafts.set(draftKey, next);
    setDraft(next);
    setRefusal(null);
  }

  function apply(): void {
    try {
      editCurrent({ kind: 'replace', sentence: sentenceFromSource(sentence, text) });
      change(undefined);
    } catch (error) {
      setRefusal(messageOf(error));
    }
  }

  /** Tab types the column separator; Escape and Shift+Tab leave the field. */
  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    const field = event.currentTarget;
    const shortcut = shortcutOf(event);
    if (shortcut === 'Mod+Enter') apply();
    else if (shortcut === 'Escape') field.blur();
    else if (shortcut === 'Tab') {
      field.setRangeText('\t', field.selectionStart, field.selectionEnd, 'end');
      change(field.value);
    } else return;
    event.preventDefault();
  }

  const lines = text.split('\n');
  return (
    <div className="source-view">
      {sentence.unreadable && (
        <p className="callout warning">{t.mendAdvice(sentence.unreadable[language])}</p>
      )}
      <div className="source-frame">
        <pre aria-hidden>{lines.map((_, at) => at + 1).join('\n')}</pre>
        <textarea
          aria-label={t.views.source}
          rows={lines.length + 1}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onChange={(event) => change(event.target.value)}
          onKeyDown={onKeyDown}
        />
      </div>
      {refusal && (
        <p className="callout error" role="alert">
          {refusal}
        </p>
      )}
      <div className="row">
        <span className="grow muted">{t.sourceAdvice}</span>
        <Button disabled={draft === undefined} onClick={() => change(undefined)}>
          {t.discard}
        </Button>
        <Button disabled={draft === undefined} onClick={apply}>
          {t.apply} <Keys shortcut="Mod+Enter" />
        </Button>
      </div>
    </div>
  );
}
