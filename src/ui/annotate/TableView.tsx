import { useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Word } from '../../treebank/sentence';
import { meaningOf } from '../drawing/meanings';
import { slotsOf, type Slot } from '../drawing/slots';
import { editCurrent } from '../project/store';
import { useLanguage } from '../shared/messages';
import { refuse } from './attempt';
import { cellEdit, CELLS, cellText, type Cell } from './cells';
import { moveCursor } from './desk';
import { messages } from './messages';
import { selectedPart, type Scene } from './scene';

/** Moves to the same column of the row above or below, as a spreadsheet does. */
function stepRow({ currentTarget }: KeyboardEvent<HTMLInputElement>, step: number): void {
  const inputs = [
    ...currentTarget
      .closest('tbody')!
      .querySelectorAll<HTMLInputElement>(`input[name=${currentTarget.name}]`),
  ];
  inputs[inputs.indexOf(currentTarget) + step]?.focus();
}

function CellInput({
  slot: { kind, index, word },
  cell,
  label,
}: {
  slot: Slot;
  cell: Cell;
  label: string;
}): ReactNode {
  const language = useLanguage();
  const [draft, setDraft] = useState<string | null>(null);
  const text = cellText(word, cell);

  function commit(): void {
    setDraft(null);
    if (draft === null || draft === text) return;
    try {
      editCurrent(cellEdit(word, kind === 'word' ? { index } : { emptyNode: index }, cell, draft));
    } catch (error) {
      refuse(error);
    }
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Escape') return draft === null ? event.currentTarget.blur() : setDraft(null);
    if (!step) return;
    event.preventDefault();
    commit();
    stepRow(event, step);
  }

  return (
    <span className="cell-input" data-text={draft ?? text}>
      <input
        name={cell}
        aria-label={label}
        title={
          cell === 'tag' || cell === 'upos' || cell === 'relation' ? meaningOf(cell, text, language) : text
        }
        data-state={word.states[cell as keyof Word['states']]}
        size={1}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        value={draft ?? text}
        onChange={(event) => setDraft(event.target.value)}
        onFocus={(event) => event.target.select()}
        onBlur={commit}
        onKeyDown={onKeyDown}
      />
    </span>
  );
}

/** The sentence a word a row, with every cell open to typing. */
export function TableView({ scene }: { scene: Scene }): ReactNode {
  const { sentence, language } = scene;
  const t = messages[language];
  const names = { ...t.layers, furtherArcs: 'DEPS', misc: 'MISC' };
  const select = ({ kind, index }: Slot): void =>
    moveCursor(kind === 'word' ? { word: index } : { word: scene.index, emptyNode: index });
  return (
    <div className="table-view">
      <table className="table">
        <thead>
          <tr>
            <th>ID</th>
            {CELLS.map((cell) => (
              <th key={cell}>{names[cell]}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {slotsOf(sentence).flatMap((slot) => [
            ...sentence.multiwordTokens
              .filter(({ first }) => `${first}` === slot.id)
              .map(({ first, last, form }) => (
                <tr key={`${first}-${last}`} className="muted">
                  <th scope="row">{`${first}-${last}`}</th>
                  <td colSpan={CELLS.length}>{form}</td>
                </tr>
              )),
            <tr
              key={slot.id}
              data-selected={selectedPart(scene) === `${slot.kind}:${slot.index}`}
              onFocus={() => select(slot)}
            >
              <th scope="row">{slot.id}</th>
              {CELLS.map((cell) => (
                <td key={cell}>
                  {(slot.kind === 'word' || (cell !== 'head' && cell !== 'relation')) && (
                    <CellInput {...{ slot, cell }} label={`${names[cell]} ${slot.id}`} />
                  )}
                </td>
              ))}
            </tr>,
          ])}
        </tbody>
      </table>
    </div>
  );
}
