import type { ReactNode } from 'react';
import { Button } from './Button';
import { useMessages } from './messages';
import { partMessages } from './part-messages';

interface ProgressProps {
  readonly label: string;
  /** Between 0 and 1; left out while it is not known. */
  readonly share?: number;
  readonly onCancel?: () => void;
}

export function Progress({ label, share, onCancel }: ProgressProps): ReactNode {
  const t = useMessages(partMessages);
  return (
    <div className="progress">
      <label>
        {label}
        <progress value={share} />
      </label>
      {onCancel && (
        <Button variant="quiet" onClick={onCancel}>
          {t.cancel}
        </Button>
      )}
    </div>
  );
}
