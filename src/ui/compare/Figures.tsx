import { useState, type ReactNode } from 'react';
import type { Summary } from '../../analysis/compare/comparison';
import type { Problem } from '../../formats/problem';
import { useAnswer } from '../mirror/use-answer';
import { useActions } from '../shared/actions';
import { Button } from '../shared/Button';
import { Checkbox } from '../shared/Checkbox';
import { download } from '../shared/download';
import { useLanguage, useMessages } from '../shared/messages';
import { notifyError } from '../shared/notices';
import { Progress } from '../shared/Progress';
import { isCancellation } from '../shared/restarting-worker';
import { Tabs } from '../shared/Tabs';
import { AgreementView } from './AgreementView';
import { Breakdowns } from './Breakdowns';
import { Labels } from './Labels';
import { messages } from './messages';
import { useSideNames, Waiting } from './parts';
import { Scores } from './Scores';
import { ask, cancelComparison, open, setOptions, useCompare, type View } from './session';

const VIEWS: Readonly<Record<View, (props: { summary: Summary }) => ReactNode>> = {
  scores: Scores,
  labels: Labels,
  breakdowns: Breakdowns,
  agreement: AgreementView,
};

interface FiguresProps {
  /** For each side. */
  readonly unreadable: readonly (readonly Problem[])[];
}

function Caveats({ unreadable, lone }: FiguresProps & Pick<Summary, 'lone'>): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  const names = useSideNames();
  const sharedOnly = useCompare((state) => state.options.sharedOnly ?? false);
  const notes = [
    ...unreadable.map(
      ([first, ...others], side) =>
        first && t.unreadable(names[side]!, others.length + 1, first.line, first[language]),
    ),
    ...lone.map(({ system }, place) => system > 0 && t.extra(names[place + 1]!, system)),
    ...lone.map(({ gold }, place) => gold > 0 && t.missing(names[place + 1]!, gold)),
  ].filter(Boolean);
  return (
    notes.length > 0 && (
      <div className="callout warning">
        {notes.map((note, place) => (
          <p key={place}>{note}</p>
        ))}
        {lone.some(({ gold }) => gold > 0) && (
          <Checkbox checked={sharedOnly} onChange={(checked) => setOptions({ sharedOnly: checked })}>
            {t.sharedOnly}
          </Checkbox>
        )}
      </div>
    )
  );
}

export function Figures({ unreadable }: FiguresProps): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  const { version, view, side, options } = useCompare();
  const baseline = view === 'scores' ? side : 1;
  const { value: summary } = useAnswer([version, baseline], () =>
    ask((service) => service.summary(baseline)),
  );
  const [isReporting, setReporting] = useState(false);

  function saveReport(): void {
    setReporting(true);
    ask((service) => service.report(language))
      .then((report) => download(`${t.reportName}.html`, report, 'text/html;charset=utf-8'))
      .catch((error: unknown) => isCancellation(error) || notifyError(error))
      .finally(() => setReporting(false));
  }
  const showDifferences = (): void => open({ title: t.differences, selection: { kind: 'differences' } });
  useActions([
    { id: 'differences', label: t.differences, group: t.title, keys: ['d'], run: showDifferences },
    { id: 'report', label: t.report, group: t.title, enabled: !isReporting, run: saveReport },
  ]);

  if (!summary) return <Waiting />;
  const Content = VIEWS[view];
  const tabs = (Object.keys(VIEWS) as View[]).map((id) => ({ id, label: t.views[id] }));
  return (
    <>
      <div className="row compare-choices">
        <Tabs label={t.view} tabs={tabs} value={view} onChange={(id) => useCompare.setState({ view: id })} />
        <Checkbox
          checked={!options.withoutPunctuation}
          onChange={(checked) => setOptions({ withoutPunctuation: !checked })}
        >
          {t.punctuation}
        </Checkbox>
        <span className="muted">{t.size(summary.sentences, summary.words)}</span>
        <span className="grow" />
        <div className="row">
          <Button icon="list" onClick={showDifferences}>
            {t.differences}
          </Button>
          {isReporting ? (
            <Progress label={t.reporting} onCancel={cancelComparison} />
          ) : (
            <Button icon="download" onClick={saveReport}>
              {t.report}
            </Button>
          )}
        </div>
      </div>
      <Caveats unreadable={unreadable} lone={summary.lone} />
      {summary.rows.length > 0 ? <Content summary={summary} /> : <p className="empty muted">{t.noScores}</p>}
    </>
  );
}
