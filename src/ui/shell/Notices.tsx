import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button } from '../shared/Button';
import { useMessages } from '../shared/messages';
import { useModals } from '../shared/modal';
import { dismiss, useNotices } from '../shared/notices';
import { messages } from './messages';

/** Inside the topmost dialog, if there is one. There they have no actions, which could change what it is about. */
export function Notices(): ReactNode {
  const t = useMessages(messages);
  const modal = useModals((open) => open.at(-1));
  const notices = (
    <div className="notices" aria-live="polite">
      {useNotices().map((notice) => (
        <div
          key={notice.text}
          className={`callout ${notice.kind ?? ''}`}
          role={notice.kind === 'error' ? 'alert' : undefined}
        >
          <span className="grow">{notice.text}</span>
          {notice.action && !modal && (
            <Button
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </Button>
          )}
          <Button variant="quiet" icon="close" label={t.dismiss} onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
  return modal ? createPortal(notices, modal) : notices;
}
