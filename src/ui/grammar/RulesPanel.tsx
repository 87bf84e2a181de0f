import { useState, type ReactNode } from 'react';
import type { DescribedRule } from '../../engine/rules/grammar';
import { useLanguage, useMessages } from '../shared/messages';
import { messages } from './messages';
import { PlaceLink, reasonOf } from './RuleLink';

/** All rules in the order in which they run, to be found by name or reason. */
export function RulesPanel({ rules }: { readonly rules: readonly DescribedRule[] }): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  const [query, setQuery] = useState('');
  const terms = query.toLowerCase().split(/\s+/);
  const found = rules.filter(({ name, file, reason, germanReason = '' }) => {
    const text = `${name} ${file} ${reason} ${germanReason}`.toLowerCase();
    return terms.every((term) => text.includes(term));
  });
  return (
    <>
      <input
        type="search"
        aria-label={t.findRule}
        placeholder={t.findRule}
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      {[...new Set(found.map((rule) => rule.file))].map((file) => (
        <section key={file} className="stack">
          <h2 className="caption">{file}</h2>
          <ul className="applied-rules">
            {found
              .filter((rule) => rule.file === file)
              .map((rule) => (
                <li key={rule.name}>
                  <PlaceLink place={rule}>{rule.name}</PlaceLink>
                  <span className="muted">{reasonOf(rule, language)}</span>
                </li>
              ))}
          </ul>
        </section>
      ))}
      {found.length === 0 && rules.length > 0 && <p className="muted">{t.noRule}</p>}
    </>
  );
}
