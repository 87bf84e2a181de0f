import { useState, type ReactNode } from 'react';
import type { CaseDecision, RoleDecision } from '../../engine/trace';
import type { WordPanelProps } from '../annotate/Inspector';
import { useActions } from '../shared/actions';
import { Button } from '../shared/Button';
import { Dialog } from '../shared/Dialog';
import { useMessages } from '../shared/messages';
import { Bars } from './Bars';
import { messages } from './messages';
import { VerbPanel } from './VerbPanel';

/** All shares are for the reading that won. */
function Roles({
  decision,
  forms,
}: {
  readonly decision: RoleDecision;
  readonly forms: readonly string[];
}): ReactNode {
  const t = useMessages(messages);
  const { estimate, prior, probability } = decision;
  const { level, byHeads, favourable, total } = estimate;
  const firstWins = probability >= 0.5;
  const forWinner = (share: number): number => (firstWins ? share : 1 - share);
  const counts = (
    <>
      <b>P{level}</b> {t.level(level)}
      {byHeads && `, ${t.byHeads}`}
      {total > 0 && `: ${t.speakFor(firstWins ? favourable : total - favourable, total)}`}
    </>
  );
  const verdict = t.subjectIs(forms[firstWins ? 0 : 1]!);
  return (
    <>
      <p>
        {t.subjectOrObject} <b>{verdict}:</b>
      </p>
      <Bars
        label={verdict}
        bars={[
          { id: 'counts', label: counts, share: forWinner(estimate.probability) },
          { id: 'before', label: t.before, share: forWinner(prior) },
          { id: 'after', label: t.after, share: forWinner(probability) },
        ]}
      />
    </>
  );
}

function Case({
  decision: { verb, dative, accusative, prior, probability },
}: {
  readonly decision: CaseDecision;
}): ReactNode {
  const t = useMessages(messages);
  const isDative = probability >= 0.5;
  return (
    <>
      <p>
        {t.dativeOrAccusative(verb, dative, accusative)} <b>{t.objectIs(isDative)}:</b>
      </p>
      <Bars
        label={t.objectIs(isDative)}
        bars={[
          { id: 'before', label: t.before, share: isDative ? prior : 1 - prior },
          { id: 'after', label: t.after, share: isDative ? probability : 1 - probability },
        ]}
      />
    </>
  );
}

function FramesButton({ verb }: { readonly verb: string }): ReactNode {
  const t = useMessages(messages);
  const [isOpen, setOpen] = useState(false);
  useActions([{ id: 'verbs.frames', label: t.framesOf(verb), group: t.verbs, run: () => setOpen(true) }]);
  return (
    <>
      <Button icon="list" onClick={() => setOpen(true)}>
        {t.framesOf(verb)}
      </Button>
      {isOpen && (
        <Dialog title={t.framesOf(verb)} size="wide" onClose={() => setOpen(false)}>
          <VerbPanel verb={verb} />
        </Dialog>
      )}
    </>
  );
}

/** The counts that decided the selected word's role, and for a verb the way to its frames. */
export function WordPanel({ sentence, index, proposal: { trace } }: WordPanelProps): ReactNode {
  const t = useMessages(messages);
  const token = trace?.tokens.findIndex(({ start, end }) => index >= start && index < end) ?? -1;
  const formOf = (own: number): string => {
    const { start, end } = trace!.tokens[own]!;
    return sentence.words
      .slice(start, end)
      .map(({ form }) => form)
      .join('');
  };
  const roles = trace?.decisions.roles.find(({ tokens }) => tokens.includes(token));
  const objectCase = trace?.decisions.cases.find((decision) => decision.token === token);
  const { tag, upos, lemma, form } = sentence.words[index]!;
  const isVerb = tag?.startsWith('V') ?? upos === 'VERB';
  const verb = trace?.verbs.find((main) => main.token === token)?.lemma ?? lemma ?? form;
  if (!roles && !objectCase && !isVerb) return null;
  return (
    <section className="verb-counts" aria-label={t.fromText}>
      <h3 className="caption">{t.fromText}</h3>
      {roles && <Roles decision={roles} forms={roles.tokens.map(formOf)} />}
      {objectCase && <Case decision={objectCase} />}
      {isVerb && <FramesButton verb={verb} />}
    </section>
  );
}
