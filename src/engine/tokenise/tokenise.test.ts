import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { splitSentences } from './sentences';
import { tokenise } from './tokenise';
import { tokenView } from './view';

const cut = (text) =>
  splitSentences(text)
    .map((tokens) => tokens.map(({ form }) => form).join(' '))
    .join(' | ');

describe.each([
  [
    'abbreviations',
    'Dr. Lang bringt z.B. ca. 3 kg Äpfel usw. Dann geht er.',
    'Dr. Lang bringt z.B. ca. 3 kg Äpfel usw. | Dann geht er .',
  ],
  [
    'initials',
    'Das schrieb E. T. A. Hoffmann. Wer liest es?',
    'Das schrieb E. T. A. Hoffmann . | Wer liest es ?',
  ],
  ['ordinals', 'Am 3. Mai wird sie 30. Ihr 2. Kind lacht.', 'Am 3. Mai wird sie 30 . | Ihr 2. Kind lacht .'],
  ['regnal numbers', 'Otto II. starb früh.', 'Otto II. starb früh .'],
  ['dates and times', 'Seit 1.4.2021 öffnet er um 9:30 Uhr.', 'Seit 1.4.2021 öffnet er um 9:30 Uhr .'],
  [
    'numbers',
    'Es kostet 1.299,50€, also 12% mehr für 5km.',
    'Es kostet 1.299,50 € , also 12 % mehr für 5 km .',
  ],
  [
    'addresses',
    'Siehe https://example.org/a?b=1. Schreib an ada@example.org!',
    'Siehe https://example.org/a?b=1 . | Schreib an ada@example.org !',
  ],
  [
    'truncated compounds',
    'Ein- und Ausfahrt, Obstkisten und -körbe, ein S-Bahn-Zug.',
    'Ein- und Ausfahrt , Obstkisten und -körbe , ein S-Bahn-Zug .',
  ],
  ['clitics', "Wie geht's den Lehrer*innen?", "Wie geht 's den Lehrer*innen ?"],
  ['speech that goes on', '„Halt!“ rief sie. Er blieb stehen.', '„ Halt ! “ rief sie . | Er blieb stehen .'],
  [
    'guillemets either way',
    '»Ja.« «Nein.» ›Doch.‹ "Gut." Ende.',
    '» Ja . « | « Nein . » | › Doch . ‹ | " Gut . " | Ende .',
  ],
  [
    'an aside in brackets',
    'Sie kam (endlich! Nach Tagen) zurück.',
    'Sie kam ( endlich ! Nach Tagen ) zurück .',
  ],
  [
    'headings and wrapped lines',
    'Wetter\nMorgen fällt in den\nBergen Schnee.',
    'Wetter | Morgen fällt in den Bergen Schnee .',
  ],
  ['emoji', 'Toll 👍🏽 :-)', 'Toll 👍🏽 :-)'],
])('%s', (_, text, expected) => {
  test(text, () => expect(cut(text)).toBe(expected));
});

test('no character is lost, and offsets point at the forms', () => {
  const pieces = fc.constantFrom(
    ...'a B 1 . , - – " „ “ ( ) ! z.B. im 🙂 é'.split(' '),
    ' ',
    '\n',
    '\r\n',
    '\u00a0',
    "'s",
  );
  fc.assert(
    fc.property(
      fc.oneof(
        fc.array(pieces, { maxLength: 40 }).map((parts) => parts.join('')),
        fc.string({ unit: 'binary' }),
      ),
      (text) => {
        const tokens = splitSentences(text).flat();
        expect(tokens.map(({ start, end }) => text.slice(start, end))).toEqual(
          tokens.map(({ form }) => form),
        );
        expect(tokens.map(({ form }) => form).join('')).toBe(text.replace(/\s/g, ''));
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test('a text without full stops is cut into sentences that can be edited', () => {
  expect(
    Math.max(...tokenise('und so weiter '.repeat(3000)).map(({ words }) => words.length)),
  ).toBeLessThanOrEqual(300);
});

test('ud splits contractions and grip does not; the engine sees the same tokens', () => {
  const text = 'Im Zelt schläft es sich am besten.';
  const [[ud], [grip]] = [tokenise(text), tokenise(text, { scheme: 'grip' })];
  expect(ud.words.map(({ form }) => form).join(' ')).toBe('In dem Zelt schläft es sich am besten .');
  expect(ud.multiwordTokens).toEqual([{ first: 1, last: 2, form: 'Im', misc: [] }]);
  expect(ud.comments).toEqual(['# sent_id = 1', `# text = ${text}`]);
  expect(tokenView(ud).tokens.map(({ form }) => form)).toEqual(grip.words.map(({ form }) => form));
});
