import type { ReactNode } from 'react';
import { featureText } from '../drawing/feature-words';
import { useLanguage, useMessages } from '../shared/messages';
import { usePreferences } from '../shared/preferences';
import { messages } from './messages';
import { reasonOf } from './RuleLink';
import { featuresText, type Fate } from './steps';

const RANK: Readonly<Record<Fate['state'], number>> = { kept: 0, going: 1, gone: 2 };

interface ReadingsTableProps {
  readonly forms: readonly string[];
  readonly fates: readonly (readonly Fate[])[];
}

/** Each word with its readings by tag. Those that the step removes are struck out; earlier losses are left out. */
export function ReadingsTable({ forms, fates }: ReadingsTableProps): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  const style = usePreferences((preferences) => preferences.featureStyle);

  function byTag(readings: readonly Fate[]): Map<string, Map<string, Fate>> {
    const groups = new Map<string, Map<string, Fate>>();
    for (const fate of readings.filter(({ state }) => state !== 'gone')) {
      const { tag } = fate.reading;
      const text = featureText({ tag, features: featuresText(fate.reading) }, style, language);
      const group = groups.get(tag) ?? new Map<string, Fate>();
      // Readings that differ only in lemma or declension look the same, and stay while one of them does.
      if (RANK[fate.state] < RANK[group.get(text)?.state ?? 'gone']) group.set(text, fate);
      groups.set(tag, group);
    }
    return groups;
  }

  function reading(text: string, { state, rule }: Fate): ReactNode {
    if (state === 'kept' || !rule) return <span key={text}>{text}</span>;
    return (
      <del key={text} title={`${rule.name}: ${reasonOf(rule, language)}`}>
        {text}
      </del>
    );
  }

  return (
    <table className="table readings-table">
      <thead className="visually-hidden">
        <tr>
          <th scope="col">{t.word}</th>
          <th scope="col">{t.readings}</th>
        </tr>
      </thead>
      <tbody>
        {forms.map((form, token) => (
          <tr key={token}>
            <th scope="row" lang="de">
              {form}
            </th>
            <td>
              <div className="row">
                {Array.from(byTag(fates[token]!), ([tag, group]) => {
                  const all = [...group.values()];
                  return (
                    <span key={tag} className="reading-group">
                      <b>{reading(tag, all.find(({ state }) => state === 'kept') ?? all.at(-1)!)}</b>
                      {Array.from(group, ([text, fate]) => text && reading(text, fate))}
                    </span>
                  );
                })}
              </div>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
