/** One or two sentences for each kind of construction that an analysis tends to get wrong. */
import { describe, expect, test } from 'vitest';
import { readAsset } from '../cli/assets';
import { readPlainText } from '../formats/text/plain-text';
import { loadEngine } from './pipeline';
import written from './testing/as-people-write.json';
import { annotate, correct, quick, read, wordIn } from './testing/engines';
import { tokenise } from './tokenise/tokenise';

const engines = { quick, thorough: await loadEngine(readAsset, { encoder: 'thorough' }) };

/** A sentence, then words with their relations. */
const RELATIONS = [
  ['Es ist wichtig, dass wir üben.', 'wir nsubj'],
  ['Lisa hat es ihm gegeben.', 'Lisa nsubj, es obj'],
  ['Deshalb stören kein Kind die Glocken.', 'Glocken nsubj, Kind obj'],
  ['Man sagt, dass die Tante die Neffen besuchen.', 'Neffen nsubj, Tante obj'],
  ['Wundert niemanden die Antwort?', 'Antwort nsubj'],
  ['Kennt in der Stadt der Briefträger jeden Hund?', 'Briefträger nsubj'],
  ['Kirschen pflückt im Juli Anna Weber.', 'Anna nsubj, Kirschen obj'],
  ['Er lacht, weil der Plan einer Prüfung standhält.', 'Prüfung obl:arg'],
  ['Gestern hat Papa der Nachbarin geholfen.', 'Nachbarin obl:arg'],
  ['Heute schenkt der Junge der Mutter Blumen.', 'Mutter obl:arg'],
  ['Er kauft das Haus der Nachbarin.', 'Nachbarin nmod'],
  ['Gestern sah ich das Haus der Nachbarin.', 'Nachbarin nmod'],
  ['Der Richter beschuldigte den Mann des Diebstahls.', 'Diebstahls obl:arg'],
  ['Wir spielen in Omas Garten.', 'Omas nmod, Garten obl'],
  ['Dass du kommst, freut mich.', 'kommst csubj'],
  ['Wir sind zwei Stunden durch den Wald gewandert.', 'Stunden obl'],
  ['die kinder essen in der pause pizza', 'essen root, pause obl'],
  ['1. Der Hund bellt.', 'Hund nsubj, bellt root'],
  ['Eine weitere Produktion für Sat.1 war eine Serie.', 'Sat.1 nmod'],
];
const BY_MEANING = [
  ['Das Eis hat Tom gegessen.', 'Tom nsubj'],
  ['Welche Farbe mag Lena?', 'Lena nsubj'],
  ['Sie trägt eine Kette aus Gold.', 'Gold nmod'],
  ['Wir lesen ein Buch über Wale.', 'Wale nmod'],
];

describe.each(['quick', 'thorough'])('%s', (name) => {
  const engine = engines[name];

  test.each([...RELATIONS, ...(name === 'thorough' ? BY_MEANING : [])])('%s', (text, wanted) => {
    const sentence = read(text, {}, engine);
    const forms = wanted.split(', ').map((pair) => pair.split(' ')[0]);
    expect(forms.map((form) => `${form} ${wordIn(sentence, form).relation}`).join(', ')).toBe(wanted);
  });

  test.each([
    ['Ich habe ihn gestern gehört.', 'gehört', 'hören'],
    ['Das Rad hat meinem Bruder gehört.', 'gehört', 'gehören'],
    ['Seit drei Tagen regnet es.', 'Tagen', 'Tag'],
    ['Sie ordnet ihre Gedanken.', 'Gedanken', 'Gedanke'],
    ['Goethes Haus steht in Weimar.', 'Goethes', 'Goethe'],
    ['Am Wochenende schlafen wir aus.', 'Wochenende', 'Wochenende'],
  ])('%s has the right lemma', (text, form, lemma) => {
    expect(wordIn(read(text, {}, engine), form).lemma).toBe(lemma);
  });

  test.each(written)('$kind', ({ text, sentences, tokens, words }) => {
    const found = tokenise(readPlainText(text).text).map((sentence) => annotate(sentence, {}, engine));
    const all = { words: found.flatMap((sentence) => sentence.words) };
    expect(found).toHaveLength(sentences);
    const compounds = all.words
      .map(({ form, misc }) => form + (misc.includes('SpaceAfter=No') ? '' : ' '))
      .join('');
    for (const token of tokens)
      expect(token.includes('-') ? compounds : all.words.map(({ form }) => form)).toContain(token);
    for (const wanted of words) {
      const { tag, relation, ...word } = wordIn(all, wanted.form);
      expect({ ...word, xpos: tag, deprel: relation }).toMatchObject(wanted);
    }
  });
});

test('a phrase that a verb takes from the noun before it is a dative', () => {
  const { relation, features } = wordIn(read('Sie gibt das Heft der Lehrerin.'), 'Lehrerin');
  expect([relation, features]).toEqual(['obl:arg', expect.stringContaining('Case=Dat')]);
});

test('old spelling is read as new, and stays as it was written', () => {
  const sentence = read('Er hat den Theil, daß sey gesagt, bey uns gethan.');
  expect(['Theil', 'bey', 'gethan'].map((form) => wordIn(sentence, form).tag)).toEqual([
    'NN',
    'APPR',
    'VVPP',
  ]);
});

test('a subject that could be the object is a doubt', () => {
  const [arc] = quick.propose(tokenise('Die Tante besucht die Nichte.')[0]).words[1].arcs;
  expect(arc.relation).toBe('nsubj');
  expect(arc.probability).toBeLessThan(0.98);
});

test('the article of a date belongs to the month', () => {
  const sentence = read('Sie starb am 24. November 1991 in London.', {}, quick);
  expect(sentence.words[wordIn(sentence, 'dem').head - 1].form).toBe('November');
});

test('the final stop hangs on the root though an extraposed clause crosses it', () => {
  const sentence = read('Über Dinge wurde geschrieben, für die es zu früh war.', {}, quick);
  const { words } = annotate(correct(sentence, 10, { head: 2, relation: 'acl' }));
  expect(words[10].form).toBe('war');
  expect(words[words.at(-1).head - 1].form).toBe('geschrieben');
});
