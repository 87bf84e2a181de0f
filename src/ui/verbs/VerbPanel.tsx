import { useMemo, useState, type ReactNode } from 'react';
import type { FrameProfile, VerbProfile } from '../../engine/verbs/verb-table';
import { formatNumber, useMessages } from '../shared/messages';
import { Progress } from '../shared/Progress';
import { Bars } from './Bars';
import { useQuery, type Query } from './client';
import { frameInWords, messages, slotInWords } from './messages';

const LEAST_SHOWN = 0.01;
const MOST_BARS = 8;
const MOST_PREPOSITIONAL_SLOTS = 2;
const FEW_CLAUSES = 10;

function Slots({ frame: { prepositions, slots } }: { readonly frame: FrameProfile }): ReactNode {
  const t = useMessages(messages);
  const likely = prepositions.filter(([, share]) => share >= LEAST_SHOWN).slice(0, MOST_BARS);
  const leading = likely.slice(0, MOST_PREPOSITIONAL_SLOTS).map(([slot]) => slot);
  const shown = slots.filter(({ slot }) => !slot.startsWith('PP') || leading.includes(slot));
  return (
    <div className="verb-slots">
      {likely.length > 0 && (
        <section className="prepositions">
          <h3 className="caption">{t.prepositions}</h3>
          <Bars
            label={t.prepositions}
            bars={likely.map(([slot, share]) => ({ id: slot, label: slotInWords(slot, t), share }))}
          />
        </section>
      )}
      {shown.map(({ slot, fillers }) => (
        <section key={slot}>
          <h3 className="caption">{slotInWords(slot, t)}</h3>
          <Bars
            label={slotInWords(slot, t)}
            bars={fillers.slice(0, MOST_BARS).map(([lemma, count]) => ({
              id: lemma,
              label: <span lang="de">{lemma}</span>,
              share: count / Math.max(fillers[0]![1], 3),
              value: formatNumber(count, 1),
            }))}
          />
        </section>
      ))}
      {shown.length === 0 && <p className="muted">{t.noFillers}</p>}
    </div>
  );
}

function Profile({ profile: { verb, count, frames } }: { readonly profile: VerbProfile }): ReactNode {
  const t = useMessages(messages);
  const [chosen, setChosen] = useState<string>();
  const frame = frames.find((own) => own.frame === chosen) ?? frames[0]!;
  const bars = frames
    .filter(({ probability }) => probability >= LEAST_SHOWN)
    .map(({ frame: id, probability }) => ({
      id,
      share: probability,
      label: (
        <>
          <code>{id}</code> {frameInWords(id, t)}
        </>
      ),
    }));
  return (
    <div className="verb-profile">
      <section>
        <h2>
          <span className="serif" lang="de">
            {verb}
          </span>{' '}
          <small className="muted">{t.clauses(count)}</small>
        </h2>
        <Bars label={t.frames} bars={bars} choice={{ id: frame.frame, onChoose: setChosen }} />
        <p className="muted">
          {count < FEW_CLAUSES && <b>{t.few} </b>}
          {t.estimated}
        </p>
      </section>
      <Slots frame={frame} />
    </div>
  );
}

/** A verb's frames as a bar chart; choosing one shows its prepositions and the nouns in its slots. */
export function VerbPanel({ verb }: { readonly verb: string }): ReactNode {
  const t = useMessages(messages);
  const { result, failure } = useQuery(
    useMemo(
      (): Query<[string, VerbProfile | null]> => async (api) => [verb, await api.profile(verb)],
      [verb],
    ),
  );
  if (failure) return <p className="callout error">{failure}</p>;
  if (!result) return <Progress label={t.loading} />;
  const [asked, profile] = result;
  return profile ? (
    <Profile key={profile.verb} profile={profile} />
  ) : (
    <p className="callout">{t.unknown(asked)}</p>
  );
}
