import { expect, test } from 'vitest';
import { readPlainText } from './plain-text';

const PARAGRAPHS = [
  'Der Hafen',
  'Am frühen Morgen lag dichter Nebel über dem Becken, und die Lotsen warteten in ihrer Stube auf bessere Sicht. Niemand sprach. Erst gegen Mittag kam Wind auf, der die Schwaden langsam über den Deich nach Osten schob.',
  'Danach ging alles schnell, denn drei Frachter wollten noch mit derselben Flut hinaus auf die offene See.',
];

test.each([30, 47, 72])('undoes wrapping at %i columns, with and without blank lines', (width) => {
  const wrapped = PARAGRAPHS.map((text) => text.replace(new RegExp(`(.{1,${width}})( |$)`, 'g'), '$1\r\n'));
  expect(readPlainText(wrapped.join('\r\n'))).toEqual({ text: PARAGRAPHS.join('\n\n'), shape: 'paragraphs' });
  expect(readPlainText(wrapped[0] + wrapped[1]).text).toBe(PARAGRAPHS.slice(0, 2).join('\n\n'));
});

test.each([
  ['a paragraph a line', PARAGRAPHS.join('\n'), PARAGRAPHS.join('\n\n'), 'paragraphs'],
  [
    'a sentence a line',
    'Der Hafen\nEs nieselt.\nWer fährt?\n',
    'Der Hafen\nEs nieselt.\nWer fährt?',
    'sentence-per-line',
  ],
  [
    'chat',
    'bin gleich da\nwo steckst du\nam kai',
    'bin gleich da\nwo steckst du\nam kai',
    'sentence-per-line',
  ],
  [
    'one broken sentence',
    'Wir sehen die\nFähre schon\nvon weitem.',
    'Wir sehen die Fähre schon von weitem.',
    'paragraphs',
  ],
  [
    'hyphens',
    'Die Ha-\nfenmauer am Ost-\nund Nord-\nKai',
    'Die Hafenmauer am Ost- und Nord-Kai',
    'paragraphs',
  ],
  [
    'invisible characters',
    'Fa\u0308h\u00ADre\u00A0am\u200B \uFB02achen Ha\u00AD\nfen liegt.',
    'Fähre am flachen Hafen liegt.',
    'paragraphs',
  ],
])('reads %s', (_, input, text, shape) => {
  expect(readPlainText(input)).toEqual({ text, shape });
});
