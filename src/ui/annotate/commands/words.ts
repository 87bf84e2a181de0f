import { multiwordOver } from '../../../treebank/edits/spacing';
import type { Span } from '../../../treebank/tree';
import { editCurrent } from '../../project/store';
import { itemsOf } from '../cells';
import { moveCursor } from '../desk';
import { messages } from '../messages';
import type { Scene } from '../scene';
import { onWord, onWordOrEmpty, type Command, type CommandGroup } from './command';
import { ask, askingFor } from './dialogs';

/** The selected words, or else the selected word and the next. */
function pairOrSelection({ span }: Scene): Span {
  return { start: span.start, end: Math.max(span.end, span.start + 2) };
}

const hasPair = (scene: Scene): boolean =>
  onWord(scene) && pairOrSelection(scene).end <= scene.sentence.words.length;
const inMultiword = (scene: Scene): boolean => onWord(scene) && !!multiwordOver(scene.sentence, scene.index);

function splitting(multiword: boolean): Command['run'] {
  return ({ word, index, language }, title) =>
    ask(title, [{ label: messages[language].splitForms, value: word!.form }], (text) =>
      editCurrent({ kind: 'splitWord', index, forms: text.trim().split(/\s+/), multiword }),
    );
}

function inserting(kind: 'word' | 'empty', side: 'before' | 'after'): Command['run'] {
  return ({ index, sentence, language }, title) =>
    ask(title, [{ label: messages[language].layers.form, value: kind === 'empty' ? '_' : '' }], (form) => {
      const at = side === 'after' ? index + 1 : index;
      editCurrent(
        kind === 'word'
          ? { kind: 'insertWord', index: at, form }
          : { kind: 'insertEmptyNode', after: at, form },
      );
      const emptyNode = sentence.emptyNodes.filter(({ after }) => after <= at).length;
      moveCursor(kind === 'word' ? { word: at } : { word: index, emptyNode });
    });
}

function editMultiword(scene: Scene, title: string): void {
  const t = messages[scene.language];
  const token = multiwordOver(scene.sentence, scene.index);
  const span = token ? { start: token.first - 1, end: token.last } : pairOrSelection(scene);
  const joined = scene.sentence.words
    .slice(span.start, span.end)
    .map(({ form }) => form)
    .join('');
  const form = { label: t.token, value: token?.form ?? joined };
  ask(
    title,
    token ? [form, { label: `MISC: ${t.miscItems}`, value: token.misc.join('|') }] : [form],
    (text, misc?: string) =>
      editCurrent({
        kind: 'setMultiword',
        ...span,
        form: text,
        misc: misc === undefined ? undefined : itemsOf(misc),
      }),
  );
}

export const words: CommandGroup = {
  title: { en: 'Words', de: 'Wörter' },
  aboutWord: true,
  menu: 'edit',
  commands: {
    form: {
      label: { en: 'Change the form…', de: 'Form ändern …' },
      keys: ['w', 'F2'],
      when: onWordOrEmpty,
      run: askingFor('form'),
    },
    splitWord: {
      label: { en: 'Split the word…', de: 'Wort teilen …' },
      keys: ['s'],
      when: onWord,
      run: splitting(false),
    },
    expandWord: {
      label: { en: 'Split as a multiword token…', de: 'Als Mehrworttoken teilen …' },
      when: onWord,
      run: splitting(true),
    },
    mergeWords: {
      label: { en: 'Merge words', de: 'Wörter verbinden' },
      keys: ['m'],
      when: hasPair,
      run(scene) {
        editCurrent({ kind: 'mergeWords', ...pairOrSelection(scene) });
        moveCursor({ word: scene.span.start });
      },
    },
    insertWord: {
      label: { en: 'Insert a word after…', de: 'Wort danach einfügen …' },
      keys: ['i'],
      when: onWord,
      run: inserting('word', 'after'),
    },
    insertWordBefore: {
      label: { en: 'Insert a word before…', de: 'Wort davor einfügen …' },
      keys: ['Shift+i'],
      when: onWord,
      run: inserting('word', 'before'),
    },
    deleteWord: {
      label: { en: 'Delete the word', de: 'Wort löschen' },
      keys: ['Delete', 'Backspace'],
      when: onWordOrEmpty,
      run({ emptyNode, span: { start, end } }) {
        editCurrent(
          emptyNode === undefined
            ? { kind: 'deleteWord', index: start, count: end - start }
            : { kind: 'deleteEmptyNode', emptyNode },
        );
        moveCursor({ word: start });
      },
    },
    multiword: {
      label: { en: 'Multiword token…', de: 'Mehrworttoken …' },
      keys: ['Shift+w'],
      when: (scene) => hasPair(scene) || inMultiword(scene),
      run: editMultiword,
    },
    deleteMultiword: {
      label: { en: 'Remove the multiword token', de: 'Mehrworttoken entfernen' },
      when: inMultiword,
      run: ({ index }) => editCurrent({ kind: 'deleteMultiword', index }),
    },
    insertEmpty: {
      label: { en: 'Insert an empty node after…', de: 'Leeren Knoten danach einfügen …' },
      keys: ['o'],
      when: onWord,
      run: inserting('empty', 'after'),
    },
    insertEmptyBefore: {
      label: { en: 'Insert an empty node before…', de: 'Leeren Knoten davor einfügen …' },
      keys: ['Shift+o'],
      when: onWord,
      run: inserting('empty', 'before'),
    },
    furtherArcs: {
      label: { en: 'Further arcs…', de: 'Weitere Kanten …' },
      keys: ['d'],
      when: onWordOrEmpty,
      run: askingFor('furtherArcs'),
    },
    misc: { label: { en: 'MISC…', de: 'MISC …' }, keys: ['x'], when: onWordOrEmpty, run: askingFor('misc') },
  },
};
