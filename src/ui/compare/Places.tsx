import { useEffect, type ReactNode } from 'react';
import type { Selection } from '../../analysis/compare/findings';
import { ERROR_GROUPINGS } from '../../analysis/compare/groupings';
import { TERMS } from '../../analysis/compare/terms';
import { Concordance, PAGE_LENGTH, pageStart, Stepper } from '../concordance/Concordance';
import { downloadCsv } from '../export/table-export';
import { useAnswer } from '../mirror/use-answer';
import { useActions } from '../shared/actions';
import { Button } from '../shared/Button';
import { Checkbox } from '../shared/Checkbox';
import { Icon } from '../shared/Icon';
import { useLanguage, useMessages } from '../shared/messages';
import { notifyError } from '../shared/notices';
import { navigate } from '../shared/route';
import { DifferenceView } from './DifferenceView';
import { messages } from './messages';
import { NewProject } from './NewProject';
import { useSideNames, Waiting } from './parts';
import type { FindingRow } from './service';
import { ask, isMerged, open, useCompare, type Opened } from './session';

/** The sides whose values a list shows. */
function sidesOf(selection: Selection, count: number): readonly number[] {
  if (selection.kind === 'judged') return [0, selection.side];
  return selection.kind === 'disputed'
    ? selection.annotators
    : Array.from({ length: count }, (_, side) => side);
}

function choose(position: number): void {
  useCompare.setState({ position });
}

/** The places behind a figure, with the chosen one drawn below. */
export function Places({ opened }: { opened: Opened }): ReactNode {
  const t = useMessages(messages);
  const terms = useMessages(TERMS);
  const language = useLanguage();
  const names = useSideNames();
  const { version, visit, position, sources } = useCompare();
  const { title, selection } = opened;
  const start = pageStart(position);
  const { value: page } = useAnswer([version, visit, start], () =>
    ask((service) => service.page(selection, visit, start, PAGE_LENGTH)),
  );
  const count = page?.count ?? 0;
  useEffect(() => {
    if (count > 0 && position >= count) choose(count - 1);
  }, [count, position]);

  const projectSide = sources.findIndex(({ kind }) => kind === 'project');
  const isMerging = selection.kind === 'differences' && sources.some(isMerged);
  const back = (): void => navigate('compare');
  const nextOpen = (): void =>
    void ask((service) => service.nextOpen(selection, visit, position)).then(
      (next) => choose(next ?? position),
      notifyError,
    );
  const saveCsv = (): void =>
    void ask((service) => service.findingCells(selection, visit, language)).then(
      (rows) => downloadCsv(title, rows),
      notifyError,
    );
  useActions([
    { id: 'back', label: t.back, group: t.title, keys: ['Escape'], run: back },
    {
      id: 'nextOpen',
      label: t.nextOpen,
      group: t.title,
      keys: ['n'],
      enabled: projectSide >= 0,
      run: nextOpen,
    },
  ]);

  const sides = sidesOf(selection, names.length);
  const cellsOf = ({ finding, opinions, inProject }: FindingRow): ReactNode[] =>
    sides.map((side, place) => {
      const label = finding.labels?.[place];
      const text = label === undefined ? opinions[side]! : (label ?? terms.nothing);
      if (side !== projectSide) return text;
      if (!inProject?.isDecided)
        return isMerging && finding.aspect !== 'words' ? (
          <span key={side} className="muted">
            {t.undecided}
          </span>
        ) : (
          text
        );
      return (
        <span key={side} className="compare-decided" title={t.isDecided}>
          <Icon name="check" /> {text}
        </span>
      );
    });
  const row = page?.rows.find((one) => one.position === position) ?? page?.rows[0];
  return (
    <>
      <div className="row listing-bar compare-places">
        <Button variant="quiet" icon="left" label={t.back} onClick={back} />
        <h1>{title}</h1>
        {selection.kind === 'judged' &&
          !selection.cell &&
          !ERROR_GROUPINGS.some((by) => by === selection.group?.by) && (
            <Checkbox
              checked={selection.errorsOnly}
              onChange={(errorsOnly) => open({ title, selection: { ...selection, errorsOnly } })}
            >
              {t.errorsOnly}
            </Checkbox>
          )}
        <span className="grow" />
        {projectSide < 0 && <NewProject />}
        {projectSide < 0 && <NewProject merged />}
        {projectSide >= 0 && page && <span className="muted">{t.decided(page.decided)}</span>}
        {count > 0 && <Stepper {...{ position, count }} onChoose={choose} />}
        <Button variant="quiet" icon="download" label={t.csvOf(title)} onClick={saveCsv}>
          {t.csv}
        </Button>
      </div>
      {!page && <Waiting />}
      {page?.count === 0 && <p className="empty muted">{t.nothingHere}</p>}
      {page && row && (
        <>
          <div
            className={`listing ${selection.kind !== 'differences' && row.finding.aspect === 'tree' ? 'short' : ''}`}
          >
            <Concordance
              label={title}
              headings={sides.map((side) => names[side]!)}
              rows={page.rows.map((one) => ({ ...one, cells: cellsOf(one) }))}
              position={position}
              onChoose={choose}
            />
          </div>
          <DifferenceView {...{ row, sides, count }} />
        </>
      )}
    </>
  );
}
