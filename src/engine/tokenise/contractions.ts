import { capitalise, isAllCapitals, isCapitalised, spellingKey } from '../analyse/spelling';
import { FUNCTION_WORDS } from '../analyse/word-list';
import { BIT } from '../morphology';

/** The preposition and article that a form such as `im` contracts, in its letter case. */
export function expandContraction(form: string): readonly [string, string] | undefined {
  const reading = FUNCTION_WORDS.forms.get(spellingKey(form))?.find(({ tag }) => tag === 'APPRART');
  if (!reading) return undefined;
  const { lemma, morphology } = reading;
  const dative = morphology & BIT.Fem ? 'der' : 'dem';
  const accusative = morphology & BIT.Masc ? 'den' : 'das';
  const article = morphology & BIT.Dat ? dative : accusative;
  if (isAllCapitals(form)) return [lemma.toUpperCase(), article.toUpperCase()];
  return [isCapitalised(form) ? capitalise(lemma) : lemma, article];
}
