import type { ReactNode } from 'react';

interface CheckboxProps {
  readonly checked: boolean;
  readonly disabled?: boolean;
  /** In small type under the label. */
  readonly detail?: string;
  readonly onChange: (checked: boolean) => void;
  readonly children: ReactNode;
}

export function Checkbox({ detail, onChange, children, ...input }: CheckboxProps): ReactNode {
  return (
    <label className="choice">
      <input type="checkbox" {...input} onChange={(event) => onChange(event.target.checked)} />
      <span>
        {children}
        {detail && <small>{detail}</small>}
      </span>
    </label>
  );
}
