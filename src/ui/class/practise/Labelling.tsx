import { useRef, type ReactNode } from 'react';
import { isPunctuation } from '../../../teaching/class-sentence';
import { labelName, shortName } from '../../../teaching/tasks';
import { Icon } from '../../shared/Icon';
import { useMessages } from '../../shared/messages';
import { ArcLabelling } from './ArcLabelling';
import { practiseMessages } from './messages';
import { verdictOf, type LabellingProps } from './labelling-props';
import './labelling.css';

function WordLabelling({
  words,
  task,
  labels,
  asked,
  credits,
  solution,
  pen = '',
  naming,
  onChange,
}: LabellingProps): ReactNode {
  const t = useMessages(practiseMessages);
  /** The word on which the pointer went down. */
  const anchor = useRef<number | null>(null);
  const isOpen = (index: number): boolean =>
    asked ? asked[index] !== '' : !isPunctuation(words[index]!.trim());
  const paint = (from: number, to: number, label: string): void =>
    onChange!(
      labels.map((old, index) =>
        index >= Math.min(from, to) && index <= Math.max(from, to) && isOpen(index) ? label : old,
      ),
    );

  return (
    <div className="labelling" onPointerLeave={() => (anchor.current = null)}>
      {words.map((word, index) => {
        const label = labels[index] ?? '';
        const verdict = verdictOf(credits?.[index]);
        const form = (
          <span className="labelling-word" lang="de">
            {word.trim()}
          </span>
        );
        if (!isOpen(index))
          return (
            <span key={index} className="labelling-closed">
              {form}
            </span>
          );
        const spoken = [labelName(task, label, naming) || t.unmarked, verdict && t[verdict]]
          .filter(Boolean)
          .join(', ');
        const attributes = {
          className: 'labelling-open',
          'data-label': label || undefined,
          'data-verdict': verdict,
        };
        const content = (
          <>
            {form}
            <span className="labelling-label" aria-hidden>
              {shortName(task, label, naming)}
            </span>
            <span className="visually-hidden">: {spoken}</span>
            {solution && verdict && verdict !== 'right' && (
              <span className="labelling-label solution" title={labelName(task, solution[index]!, naming)}>
                → {shortName(task, solution[index]!, naming)}
              </span>
            )}
            {verdict && (
              <span className="verdict">
                <Icon name={verdict === 'right' ? 'check' : verdict === 'partly' ? 'minus' : 'close'} />
              </span>
            )}
          </>
        );
        if (!onChange)
          return (
            <span key={index} {...attributes}>
              {content}
            </span>
          );
        return (
          <button
            key={index}
            type="button"
            {...attributes}
            aria-label={`${word.trim()}: ${spoken}`}
            onClick={() => paint(index, index, label === pen ? '' : pen)}
            onPointerDown={(event) => {
              anchor.current = index;
              // A finger is captured by what it touches first, and would never enter the next word.
              (event.target as Element).releasePointerCapture(event.pointerId);
            }}
            onPointerEnter={(event) => {
              if (event.buttons !== 1) anchor.current = null;
              else if (anchor.current !== null && anchor.current !== index) paint(anchor.current, index, pen);
            }}
            onPointerUp={() => (anchor.current = null)}
          >
            {content}
          </button>
        );
      })}
    </div>
  );
}

/** A sentence's words with their labels for one task. The words themselves cannot be changed. */
export function Labelling(props: LabellingProps): ReactNode {
  return props.task === 'arcs' ? <ArcLabelling {...props} /> : <WordLabelling {...props} />;
}
