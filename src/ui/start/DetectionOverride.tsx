import type { ReactNode } from 'react';
import { ENCODINGS, FORMAT_INFO, TREEBANK_FORMATS } from '../../formats/format';
import type { OpenOptions } from '../../formats/open';
import { useMessages } from '../shared/messages';
import { startMessages } from './messages';

/** For the rare file whose content misleads the detection. */
export function DetectionOverride({
  value,
  onChange,
}: {
  value: OpenOptions;
  onChange: (value: OpenOptions) => void;
}): ReactNode {
  const t = useMessages(startMessages);
  const choices = {
    format: [['text', t.plainText], ...TREEBANK_FORMATS.map((format) => [format, FORMAT_INFO[format].title])],
    encoding: ENCODINGS.map((encoding) => [encoding, encoding]),
  };
  return (
    <details>
      <summary>{t.override}</summary>
      {(['format', 'encoding'] as const).map((option) => (
        <label key={option} className="field">
          {t[option]}
          <select
            value={value[option] ?? ''}
            onChange={({ target }) => onChange({ ...value, [option]: target.value || undefined })}
          >
            <option value="">{t.detect}</option>
            {choices[option].map(([name, title]) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </select>
        </label>
      ))}
    </details>
  );
}
