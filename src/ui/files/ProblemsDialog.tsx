import type { ReactNode } from 'react';
import type { ImportProblem, Origin } from '../../storage/origin';
import { goTo, summaryOf } from '../project/store';
import { Button } from '../shared/Button';
import { Dialog, FormDialog } from '../shared/Dialog';
import { formatNumber, useLanguage, useMessages } from '../shared/messages';
import { partMessages } from '../shared/part-messages';
import { navigate } from '../shared/route';
import { dialogMessages } from './dialog-messages';
import { closeDialog } from './dialogs';

const SEVERITIES = ['unreadable', 'mistake', 'skipped', 'mended'] as const;

function CloseButton(): ReactNode {
  return (
    <Button variant="primary" data-autofocus onClick={closeDialog}>
      {useMessages(partMessages).close}
    </Button>
  );
}

/** A file that could not be read at all. */
export function RefusalDialog({ problem, kept }: { problem: ImportProblem; kept: boolean }): ReactNode {
  const t = useMessages(dialogMessages);
  const place = problem.line ? `${problem.file}, ${t.line(problem.line)}` : problem.file;
  return (
    <Dialog title={t.refused} onClose={closeDialog} footer={<CloseButton />}>
      <p className="callout error" role="alert">
        <strong>{place}:</strong> {problem[useLanguage()]}
      </p>
      <p className="muted">{kept ? t.partKept : t.nothingChanged}</p>
    </Dialog>
  );
}

function ProblemRow({
  problem,
  withFile,
  linked,
}: {
  problem: ImportProblem;
  withFile: boolean;
  linked: boolean;
}): ReactNode {
  const t = useMessages(dialogMessages);
  const { file, line, sentence } = problem;
  const place = [(withFile || !line) && file, line && t.line(line)].filter(Boolean).join(', ');
  const visit = (): void => {
    closeDialog();
    void goTo(sentence!);
    navigate('annotate');
  };
  return (
    <li>
      {linked && sentence !== undefined && summaryOf(sentence) ? (
        <button type="button" className="link" onClick={visit}>
          {place}
        </button>
      ) : (
        <strong>{place}</strong>
      )}
      <span>{problem[useLanguage()]}</span>
    </li>
  );
}

/** What is wrong in the files of an import, before it is stored (with `answer`) or after. */
export function ProblemsDialog({
  origin,
  answer,
}: {
  origin: Origin;
  answer?: (open: boolean) => void;
}): ReactNode {
  const t = useMessages(dialogMessages);
  const title = t.problemsIn(origin.files.length === 1 ? origin.files[0]! : t.files(origin.files.length));
  const sections = SEVERITIES.map((severity) => {
    const count = origin.problemCounts[severity];
    const listed = origin.problems.filter((problem) => problem.severity === severity);
    if (listed.length === 0) return null;
    return (
      <section key={severity}>
        <h3>
          {t.severities[severity].title} <span className="badge">{formatNumber(count)}</span>
        </h3>
        <p className="muted">{t.severities[severity].advice}</p>
        <ul className={`import-problems ${severity}`}>
          {listed.map((problem, at) => (
            <ProblemRow key={at} problem={problem} withFile={origin.files.length > 1} linked={!answer} />
          ))}
        </ul>
        {count > listed.length && <p className="muted">{t.andMore(count - listed.length)}</p>}
      </section>
    );
  });
  return answer ? (
    <FormDialog
      title={title}
      submitLabel={t.openAnyway}
      onSubmit={() => answer(true)}
      onClose={() => answer(false)}
    >
      <p>{t.nothingStoredYet}</p>
      {sections}
    </FormDialog>
  ) : (
    <Dialog title={title} onClose={closeDialog} footer={<CloseButton />}>
      {sections}
    </Dialog>
  );
}
