import { useState, type ReactNode } from 'react';
import { annotatorSets, type Agreement } from '../../analysis/compare/agreement';
import { agreementTable } from '../../analysis/compare/tables';
import { TERMS } from '../../analysis/compare/terms';
import { useAnswer } from '../mirror/use-answer';
import { Checkbox } from '../shared/Checkbox';
import { formatNumber, formatPercent, useMessages } from '../shared/messages';
import { messages } from './messages';
import { NewProject } from './NewProject';
import { Card, Figure, useSideNames, Waiting } from './parts';
import { ask, isMerged, useCompare } from './session';

function AgreementCard({
  annotators,
  rows,
}: {
  annotators: readonly number[];
  rows: readonly Agreement[];
}): ReactNode {
  const t = useMessages(messages);
  const terms = useMessages(TERMS);
  const names = useSideNames();
  const { columns } = terms;
  const title = annotators.length > 2 ? t.together : annotators.map((side) => names[side]).join(' + ');
  return (
    <Card title={title} table={() => agreementTable(terms, rows, names)}>
      <table className="table">
        <thead>
          <tr>
            <th>{columns.measure}</th>
            {[
              columns.words,
              columns.disputed,
              columns.observed,
              annotators.length > 2 ? 'Fleiss κ' : 'Cohen κ',
            ].map((heading) => (
              <th key={heading} className="number">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ layer, items, disputed, observed, kappa }) => (
            <tr key={layer}>
              <th scope="row">{terms.measures[layer]}</th>
              <td className="number">{formatNumber(items)}</td>
              {[
                formatNumber(disputed),
                formatPercent(observed / 100, 1),
                kappa !== undefined && formatNumber(kappa, 3),
              ].map((text, place) => (
                <td key={place} className="number">
                  {text && (
                    <Figure
                      title={t.disputed(terms.measures[layer])}
                      selection={{ kind: 'disputed', annotators, layer }}
                    >
                      {text}
                    </Figure>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}

export function AgreementView(): ReactNode {
  const t = useMessages(messages);
  const terms = useMessages(TERMS);
  const { version, sources } = useCompare();
  const [annotators, setAnnotators] = useState(() =>
    sources.flatMap((source, side) => (isMerged(source) ? [] : [side])),
  );
  const { value: agreements, isCurrent } = useAnswer([version, annotators], () =>
    ask((service) => service.agreement(annotators)),
  );
  const toggle = (side: number): void =>
    setAnnotators([...sources.keys()].filter((one) => annotators.includes(one) !== (one === side)));
  return (
    <>
      {sources.length > 2 && (
        <div className="row compare-choices" role="group" aria-label={terms.columns.annotators}>
          {sources.map(({ id, name }, side) => (
            <Checkbox key={id} checked={annotators.includes(side)} onChange={() => toggle(side)}>
              {name}
            </Checkbox>
          ))}
        </div>
      )}
      <p className="muted">{t.kappas}</p>
      {agreements && isCurrent ? (
        <div className="compare-charts">
          {annotatorSets(annotators).map((set) => (
            <AgreementCard
              key={set.join()}
              annotators={set}
              rows={agreements.filter((row) => row.annotators.join() === set.join())}
            />
          ))}
        </div>
      ) : (
        <Waiting />
      )}
      {!sources.some(({ kind }) => kind === 'project') && (
        <div className="row">
          <NewProject merged />
          <p className="muted">{t.mergeHint}</p>
        </div>
      )}
    </>
  );
}
