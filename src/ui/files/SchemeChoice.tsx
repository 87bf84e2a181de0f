import { useId, type ReactNode } from 'react';
import type { Scheme } from '../../treebank/sentence';
import { useMessages } from '../shared/messages';
import { messages } from './messages';

export function SchemeChoice({
  value,
  onChange,
}: {
  value: Scheme;
  onChange: (scheme: Scheme) => void;
}): ReactNode {
  const t = useMessages(messages);
  const name = useId();
  return (
    <fieldset className="scheme-choice">
      <legend className="caption">{t.scheme}</legend>
      {(['ud', 'grip'] as const).map((scheme) => (
        <label key={scheme} className="choice">
          <input type="radio" name={name} checked={scheme === value} onChange={() => onChange(scheme)} />
          <span>
            {t.schemes[scheme].title}
            <small>{t.schemes[scheme].detail}</small>
          </span>
        </label>
      ))}
    </fieldset>
  );
}
