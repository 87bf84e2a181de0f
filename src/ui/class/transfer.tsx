/** Ways for a document to leave and enter the browser. */
import { useRef, useState, type ReactNode } from 'react';
import { DocumentError } from '../../teaching/document-error';
import { decodeFile, LARGEST_DOCUMENT, writeDocument, type ClassDocument } from '../../teaching/documents';
import { Button } from '../shared/Button';
import { download } from '../shared/download';
import { useMessages } from '../shared/messages';
import { messages } from './messages';

export function fileName(...parts: string[]): string {
  return (
    parts
      .map((part) => part.replace(/[^\p{L}\p{N}]+/gu, ' ').trim())
      .filter(Boolean)
      .join(' - ') || 'feldwerk'
  );
}

export function saveDocument(document: ClassDocument, ...nameParts: string[]): void {
  download(`${fileName(...nameParts)}.json`, writeDocument(document), 'application/json');
}

export async function textOfFile(file: File): Promise<string> {
  if (file.size > 2 * LARGEST_DOCUMENT) throw new DocumentError('oversized');
  return decodeFile(new Uint8Array(await file.arrayBuffer()));
}

/** A link or code, with a button that copies it. */
export function CopyField({ label, text }: { label: string; text: string }): ReactNode {
  const t = useMessages(messages);
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<{ text: string; message: string }>();
  async function copy(): Promise<void> {
    field.current!.select();
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, message: t.copied });
    } catch {
      setOutcome({ text, message: t.copyYourself });
    }
  }
  return (
    <div>
      <div className="row copy-field">
        <label className="field grow">
          {label}
          <input ref={field} readOnly value={text} onFocus={(event) => event.target.select()} />
        </label>
        <Button onClick={copy}>{t.copy}</Button>
      </div>
      <p className="muted" role="status">
        {outcome?.text === text && outcome.message}
      </p>
    </div>
  );
}
