import type { ReactNode } from 'react';
import { Button } from '../shared/Button';
import { useMessages } from '../shared/messages';
import { dismiss, useNotices } from '../shared/notices';
import { messages } from './messages';

export function Notices(): ReactNode {
  const t = useMessages(messages);
  return (
    <div className="notices" aria-live="polite">
      {useNotices().map((notice) => (
        <div
          key={notice.text}
          className={`callout ${notice.kind ?? ''}`}
          role={notice.kind === 'error' ? 'alert' : undefined}
        >
          <span className="grow">{notice.text}</span>
          {notice.action && (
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
}
