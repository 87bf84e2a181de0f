/** Subject and object in short clauses. With FELDWERK_ENCODER set, it prints that encoder's figures. */
import { expect, test } from 'vitest';
import { readAsset } from '../cli/assets';
import { blankWord, sentenceOf } from '../treebank/sentence';
import { capitalise } from './analyse/spelling';
import { loadEngine } from './pipeline';
import table from './testing/clause-pairs.txt?raw';

const encoder = process.env.FELDWERK_ENCODER;
const DOUBT = 0.8;

const ALL = Array.from(table.matchAll(/^(\w+) (\S+): (.*)/gm)).flatMap(([, teller, verb, pairs]) =>
  pairs.split('; ').flatMap((pair) => {
    const [subject, object] = pair.split('/');
    return [
      [subject, object],
      [object, subject],
    ].flatMap(([first, second]) =>
      [
        `${verb} ${first} ${second} ?`,
        `${first} ${verb} ${second} .`,
        `Es heißt , dass ${first} ${second} ${verb} .`,
      ].map((text) => {
        const forms = text.split(' ');
        const [subjectAt, objectAt] = [subject, object].map((phrase) =>
          forms.indexOf(phrase.split(' ').at(-1)),
        );
        const group =
          teller === 'meaning'
            ? `meaning, ${first === subject ? 'subject' : 'object'} first`
            : 'case or agreement';
        return {
          group,
          subjectAt,
          objectAt,
          sentence: sentenceOf(capitalise(text).split(' ').map(blankWord)),
        };
      }),
    );
  }),
);

test('subject and object are told apart in either order', { timeout: 600_000 }, async () => {
  expect(ALL).toHaveLength(300 * 6);
  const engine = await loadEngine(readAsset, { encoder });
  const results = engine.proposeAll(ALL.map(({ sentence }) => sentence)).map(({ words }, index) => {
    const { group, subjectAt, objectAt } = ALL[index];
    const [subject, object] = [words[subjectAt].arcs[0], words[objectAt].arcs[0]];
    const isRight = subject.relation === 'nsubj' && /^(obj|obl:arg)$/.test(object.relation);
    return { group, isRight, isDoubted: Math.min(subject.probability, object.probability) < DOUBT };
  });
  const percent = (some, key) =>
    Math.round((1000 * some.filter((own) => own[key]).length) / some.length) / 10;
  const right = (name) =>
    percent(
      results.filter(({ group }) => group === name),
      'isRight',
    );
  const figures = {
    told: right('case or agreement'),
    subjectFirst: right('meaning, subject first'),
    objectFirst: right('meaning, object first'),
    missesDoubted: percent(
      results.filter(({ isRight }) => !isRight),
      'isDoubted',
    ),
    hitsDoubted: percent(
      results.filter(({ isRight }) => isRight),
      'isDoubted',
    ),
  };
  if (encoder) console.log(figures);
  expect(figures.told).toBeGreaterThan(90);
  expect(figures.subjectFirst).toBeGreaterThan(90);
  expect(figures.objectFirst).toBeGreaterThan(35);
  expect(figures.missesDoubted).toBeGreaterThan(50);
});
