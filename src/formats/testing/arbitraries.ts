import fc from 'fast-check';
import { blankWord, LAYERS } from '../../treebank/sentence';
import { spanOf } from '../../treebank/tree';
import { withExtras } from '../trees/node-extras';

/** Forms that are syntax in one format or another. */
// prettier-ignore
const AWKWARD = ['(', ')', ':-)', '#', '#500', '#EOS', '%%', '\\#501', '"', '<b>', '&amp;', '--', '3=x', '1-2', '=', '|', ';', ',', '😀', '__proto__'];
const form = fc.oneof(fc.constantFrom(...AWKWARD), fc.stringMatching(/^[a-zäöüßA-Z0-9.'-]{1,8}$/));
const maybe = (...values) => fc.constantFrom(null, ...values);
const edge = fc.constantFrom(undefined, 'HD', '-', 'ON', 'OA', 'KONJ', 'APP', 'OV', 'V-MOD', 'nsubj:pass');
const label = fc.constantFrom('SIMPX', 'R-SIMPX', 'VF', 'LK', 'MF', 'VC', 'NCX', 'PX', 'NX=PER', 'S', 'X-Y');

/** Any tree over the words: branches cross freely, and nodes have secondary edges and notes. */
export function trees(wordCount: number) {
  const phrase = fc.record({ label, edge, picks: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }) });
  return fc
    .record({
      leafEdges: fc.array(edge, { minLength: wordCount, maxLength: wordCount }),
      phrases: fc.array(phrase, { minLength: 1, maxLength: 8 }),
      secondary: fc.array(fc.tuple(fc.nat(), fc.constantFrom('refvc', 'SB'), fc.nat()), { maxLength: 2 }),
      notes: fc.array(fc.tuple(fc.nat(), fc.constantFrom('R=bound.3:500', 'a "b" <c>')), { maxLength: 2 }),
    })
    .map(({ leafEdges, phrases, secondary, notes }) => {
      const ordered = (nodes) => nodes.sort((a, b) => spanOf(a).start - spanOf(b).start);
      const free = leafEdges.map((edge, index) => ({ index, ...(edge && { edge }) }));
      for (const { label, edge, picks } of phrases) {
        const children = picks.flatMap((pick) => free.splice(pick % (free.length || 1), 1));
        free.push({ label, ...(edge && { edge }), children: ordered(children) });
      }
      const node = (pick) => 1 + (pick % (wordCount + phrases.length));
      return withExtras(
        { label: 'VROOT', children: ordered(free) },
        secondary.map(([child, edge, parent]) => [node(child), edge, node(parent)]),
        notes.map(([at, note]) => [node(at), note]),
      );
    });
}

function words(count: number) {
  const state = fc.constantFrom('proposed', 'accepted', 'corrected');
  const word = fc.record({
    form,
    lemma: fc.option(form.filter((lemma) => lemma !== '--')),
    tag: maybe('NN', 'ART', 'VVFIN', '$(', '$,', '$.'),
    upos: maybe('NOUN', 'X'),
    features: maybe('Case=Nom|Number=Sing', 'Foreign=Yes'),
    head: fc.option(fc.nat(count)),
    relation: maybe('root', 'nsubj:pass', 'SUBJ'),
    furtherArcs: fc.subarray([
      { head: '0', relation: 'root' },
      { head: '1', relation: 'obl:in' },
    ]),
    misc: fc.subarray(['SpaceAfter=No', 'Gloss=a b', 'bare']),
    states: fc.record(Object.fromEntries(LAYERS.map((layer) => [layer, state]))),
  });
  return fc.array(word, { minLength: count, maxLength: count });
}

export const sentences = fc.integer({ min: 1, max: 8 }).chain((count) =>
  fc
    .record({
      words: words(count),
      tree: fc.option(trees(count)),
      multiwordTokens: fc.subarray(
        count > 1 ? [{ first: count - 1, last: count, form: 'zum', misc: [] }] : [],
      ),
      emptyNodes: fc.subarray([0, 1, 1].map((after) => ({ after, word: blankWord('leer') }))),
      comments: fc.subarray(['# sent_id = 5', '# note = a = b', '#bare', '# flag = (offen']),
    })
    .map((sentence) => ({ ...sentence, ...(sentence.tree && { treeState: 'accepted' }) })),
);

// prettier-ignore
const SPLINTERS = ['\t', '\n', '\n\n', '\r', ' ', '(', ')', '<', '>', '"', '#', '%%', '-', '.', '0', '1', '500', '99999999999', '_', '|', '=', '&', ';', '<!--', '</s>', '<s>', '#BOS 1', '#EOS', '\u0308', '\uFEFF', '\u00A0'];

/** The text with pieces cut out, repeated, moved and put in. */
export function mutations(text: string) {
  const place = fc.nat(text.length).map((at) => (at * 7919) % text.length);
  const step = fc.record({
    at: place,
    cut: fc.nat(12),
    from: place,
    copy: fc.nat(80),
    splinter: fc.option(fc.constantFrom(...SPLINTERS)),
  });
  return fc
    .tuple(fc.array(step, { minLength: 1, maxLength: 4 }), fc.option(place, { freq: 2 }))
    .map(([steps, end]) =>
      steps
        .reduce(
          (current, { at, cut, from, copy, splinter }) =>
            current.slice(0, at) + (splinter ?? text.slice(from, from + copy)) + current.slice(at + cut),
          text,
        )
        .slice(0, end !== null && end % 4 === 0 ? end : undefined),
    );
}

export const RUNS = { seed: 20, numRuns: 100 };
