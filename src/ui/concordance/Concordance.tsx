import { useEffect, useRef, type ReactNode } from 'react';
import { TERMS } from '../../analysis/compare/terms';
import type { ConcordanceLine } from '../../analysis/concordance';
import { useActions, type Action } from '../shared/actions';
import { Button } from '../shared/Button';
import type { IconName } from '../shared/Icon';
import { useMessages } from '../shared/messages';
import { messages } from './messages';
import './concordance.css';

export const PAGE_LENGTH = 50;

export function pageStart(position: number): number {
  return position - (position % PAGE_LENGTH);
}

/** Leaves out the middle of a long stretch between two marked words, so that the second stays in sight. */
function shortened(gap: string): string {
  return gap.replace(/^(.{12,}?\s).{16,}(\s.{12,})$/, '$1…$2');
}

interface ConcordanceRow {
  /** Its place in the whole list. */
  readonly position: number;
  readonly sentenceName: string;
  readonly line: ConcordanceLine;
  /** One for each of the further headings. */
  readonly cells: readonly ReactNode[];
}

interface ConcordanceProps {
  readonly label: string;
  readonly rows: readonly ConcordanceRow[];
  readonly headings: readonly string[];
  readonly position: number;
  readonly onChoose: (position: number) => void;
}

/** One page of sentences, lined up on their marked words. */
export function Concordance({ label, rows, headings, position, onChoose }: ConcordanceProps): ReactNode {
  const { columns } = useMessages(TERMS);
  const chosen = useRef<HTMLTableRowElement>(null);
  const first = rows[0]?.position;
  useEffect(() => {
    chosen.current?.scrollIntoView({ block: 'nearest' });
  }, [position, first]);
  return (
    <div className="concordance">
      <table className="table" aria-label={label}>
        <thead>
          <tr>
            <th className="concordance-name">{columns.sentence}</th>
            <th className="concordance-before">
              <span className="visually-hidden">{columns.before}</span>
            </th>
            <th className="concordance-rest">{columns.match}</th>
            {headings.map((heading, place) => (
              <th key={place} title={heading}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ line, ...row }) => (
            <tr
              key={row.position}
              ref={row.position === position ? chosen : undefined}
              aria-current={row.position === position}
              onClick={() => onChoose(row.position)}
            >
              <td>
                <button type="button" tabIndex={row.position === position ? 0 : -1}>
                  {row.sentenceName}
                </button>
              </td>
              <td className="concordance-before serif" lang="de">
                <bdi>{line.before.trimEnd()}</bdi>
              </td>
              <td className="concordance-rest serif" lang="de">
                {line.middle.map(({ text, marked }, place) =>
                  marked ? <mark key={place}>{text}</mark> : shortened(text),
                )}
                {line.after}
              </td>
              {row.cells.map((cell, place) => (
                <td key={place} title={typeof cell === 'string' ? cell : undefined}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface StepperProps {
  readonly position: number;
  readonly count: number;
  readonly onChoose: (position: number) => void;
}

/** Steps through a list by buttons and keys. */
export function Stepper({ position, count, onChoose }: StepperProps): ReactNode {
  const t = useMessages(messages);
  const step = (
    id: 'previous' | 'next' | 'previousPage' | 'nextPage',
    target: number,
    ...keys: string[]
  ): Action => ({
    id,
    label: t[id],
    group: t.group,
    keys,
    enabled: target >= 0 && target < count,
    run: () => onChoose(target),
  });
  const previous = step('previous', position - 1, 'k', 'ArrowUp');
  const next = step('next', position + 1, 'j', 'ArrowDown');
  const previousPage = step('previousPage', pageStart(position) - PAGE_LENGTH, 'PageUp');
  const nextPage = step('nextPage', pageStart(position) + PAGE_LENGTH, 'PageDown');
  useActions([next, previous, nextPage, previousPage]);
  const button = ({ label, enabled, run }: Action, icon: IconName): ReactNode => (
    <Button variant="quiet" {...{ icon, label }} disabled={!enabled} onClick={() => run()} />
  );
  return (
    <div className="row stepper">
      {count > PAGE_LENGTH && button(previousPage, 'farLeft')}
      {button(previous, 'left')}
      <span role="status">{t.position(position + 1, count)}</span>
      {button(next, 'right')}
      {count > PAGE_LENGTH && button(nextPage, 'farRight')}
    </div>
  );
}
