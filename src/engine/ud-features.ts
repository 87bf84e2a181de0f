import { type Features, formatFeatures } from '../treebank/features';
import { featuresOf } from './morphology';
import { byInflection, type Reading } from './reading';

/** The features that UD gives a word for its class and not for its form. The first row that fits counts. */
const LEXICAL_FEATURES: readonly (readonly [tag: RegExp, features: Features, lemma?: RegExp])[] = [
  [/^V.(FIN|IMP)/, { VerbForm: 'Fin' }],
  [/^V.(INF|IZU)/, { VerbForm: 'Inf' }],
  [/^V.PP/, { VerbForm: 'Part' }],
  [/^ART/, { Definite: 'Ind', PronType: 'Art' }, /^ein/],
  [/^ART/, { Definite: 'Def', PronType: 'Art' }],
  [/^PD/, { PronType: 'Dem' }],
  [/^PI/, { PronType: 'Neg' }, /^(kein|nichts|niemand)/],
  [/^PI/, { PronType: 'Tot' }, /^(alle$|jede|beide|sämtlich)/],
  [/^PI/, { PronType: 'Ind' }],
  [/^PPER/, { PronType: 'Prs' }],
  [/^PPOS/, { Person: '1', Poss: 'Yes', PronType: 'Prs' }, /^(mein|unser)/],
  [/^PPOS/, { Person: '2', Poss: 'Yes', PronType: 'Prs' }, /^(dein|euer)/],
  [/^PPOS/, { Person: '3', Poss: 'Yes', PronType: 'Prs' }],
  [/^PREL/, { PronType: 'Dem,Rel' }],
  [/^PRF/, { PronType: 'Rcp' }, /^einander/],
  [/^PRF/, { PronType: 'Prs', Reflex: 'Yes' }],
  [/^PW(S|AT)/, { PronType: 'Int,Rel' }],
  [/^CARD/, { NumType: 'Card' }],
  [/^PTKNEG/, { Polarity: 'Neg' }],
  [/^FM/, { Foreign: 'Yes' }],
];

const spellingsOf = byInflection(
  () => 0,
  ({ tag, morphology }: Omit<Reading, 'origin'>) =>
    [...LEXICAL_FEATURES.filter(([tags]) => tags.test(tag)), []].map(([, features, lemmas]) => ({
      lemmas,
      text: formatFeatures({ ...featuresOf(morphology), ...features }),
    })),
);

/** A reading's FEATS column. */
export function udFeatures(reading: Omit<Reading, 'origin'>): string | null {
  return spellingsOf(reading).find(({ lemmas }) => lemmas?.test(reading.lemma) ?? true)!.text;
}
