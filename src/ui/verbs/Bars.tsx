import type { ReactNode } from 'react';
import { formatChance } from '../shared/messages';
import './verbs.css';

export interface Bar {
  readonly id: string;
  readonly label: ReactNode;
  /** The bar's length, between 0 and 1. */
  readonly share: number;
  /** The share as a percentage, unless given. */
  readonly value?: string;
}

interface BarsProps {
  readonly label: string;
  readonly bars: readonly Bar[];
  /** Makes the bars buttons. */
  readonly choice?: { readonly id: string | undefined; readonly onChoose: (id: string) => void };
}

/** A horizontal bar chart, which is a list to a screen reader. */
export function Bars({ label, bars, choice }: BarsProps): ReactNode {
  return (
    <ul className="verb-bars" aria-label={label}>
      {bars.map(({ id, label: name, share, value = formatChance(share) }) => {
        const parts = (
          <>
            <span className="name">{name}</span>{' '}
            <span className="track">
              <span style={{ width: `${100 * Math.min(1, share)}%` }} />
            </span>
            <span className="value">{value}</span>
          </>
        );
        return (
          <li key={id}>
            {choice ? (
              <button type="button" aria-pressed={id === choice.id} onClick={() => choice.onChoose(id)}>
                {parts}
              </button>
            ) : (
              <div>{parts}</div>
            )}
          </li>
        );
      })}
    </ul>
  );
}
