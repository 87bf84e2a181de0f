import type { ReactNode } from 'react';
import { writeCode } from '../../../teaching/codes';
import { LIMITS, type HandIn } from '../../../teaching/worksheet';
import { Button } from '../../shared/Button';
import { Dialog } from '../../shared/Dialog';
import { useMessages } from '../../shared/messages';
import { messages } from '../messages';
import { CopyField, saveDocument } from '../transfer';
import { practiseMessages } from './messages';

interface HandInDialogProps {
  readonly work: HandIn;
  /** How many words are still unmarked. */
  readonly blanks: number;
  readonly onName: (name: string) => void;
  readonly onClose: () => void;
}

export function HandInDialog({ work, blanks, onName, onClose }: HandInDialogProps): ReactNode {
  const common = useMessages(messages);
  const t = useMessages(practiseMessages);
  const document = {
    format: 'feldwerk-hand-in',
    content: { ...work, student: work.student.trim() },
  } as const;
  return (
    <Dialog title={t.handIn} onClose={onClose}>
      <label className="field">
        {t.name}
        <input
          value={work.student}
          maxLength={LIMITS.name}
          autoComplete="name"
          onChange={(event) => onName(event.target.value)}
        />
      </label>
      {blanks > 0 && <p className="callout warning">{t.unanswered(blanks)}</p>}
      {document.content.student === '' ? (
        <p className="muted">{t.needsName}</p>
      ) : (
        <>
          <p>{t.howToHandIn}</p>
          <Button
            variant="primary"
            icon="download"
            onClick={() => saveDocument(document, work.student, work.title)}
          >
            {common.saveFile}
          </Button>
          <CopyField label={t.code} text={writeCode(document)} />
        </>
      )}
    </Dialog>
  );
}
