import type { SttsTag } from '../../treebank/tagsets';
import type { Reading } from '../reading';
import { guessNoun, undeclinedAdjective } from './guesser';

const UNIT = '(ein|zwei|drei|vier|fünf|sechs|sieben|acht|neun)';
const TENS = '(zwanzig|dreissig|vierzig|fünfzig|sechzig|siebzig|achtzig|neunzig)';
const NUMBER_WORD = new RegExp(
  `^(?!ein$|und)(${UNIT}|eins|(sech|sieb)?zehn|elf|zwölf|${TENS}|und|hundert|tausend|einhalb)+$`,
);

function sure(form: string, ...tags: SttsTag[]): Reading[] {
  return tags.map((tag) => ({ tag, lemma: form, morphology: 0, origin: 'lexicon' }));
}

/** The readings of numbers, marks and addresses, which their shape decides; none for a word. */
export function symbolReadings(form: string, key: string): Reading[] {
  if (/^[?!]+$/.test(form)) return sure(form, '$.');
  if (/^(\.{2,}|…)$/.test(form)) return sure(form, '$(', '$.');
  if (/^[:;]-?[()DP]+$/.test(form)) return sure(form, 'XY');
  if (/^[\p{P}`´<>]+$/u.test(form) && !/^[%‰§&#@*†]$/.test(form)) return sure(form, '$(');
  if (/^[+=×&]$/.test(form)) return sure(form, 'KON', 'XY');
  if (!/[\p{L}\p{N}]/u.test(form)) return /^[%‰§€$£°]$/.test(form) ? [] : sure(form, 'XY');
  if (/^(https?:|www\.|[#@])|.@./.test(form)) return sure(form, 'XY');
  if (/^(\d{1,3}|\d{1,2}\.\d{1,2}|[IVX]+)\.$/.test(form))
    return [...undeclinedAdjective(form, 'lexicon'), ...sure(form, 'CARD')];
  if (/^\p{N}[\p{N}.,:'’/–-]*$/u.test(form) || NUMBER_WORD.test(key)) return sure(form, 'CARD');
  if (/^\d+-?er$/.test(form) || (key.endsWith('ziger') && NUMBER_WORD.test(key.slice(0, -2)))) {
    return [
      ...undeclinedAdjective(form, 'lexicon'),
      ...(/^\p{Ll}/u.test(form) ? [] : guessNoun(form).filter(({ lemma }) => lemma === form)),
    ];
  }
  if (/[\p{L}\p{N}]-$/u.test(form)) return sure(form, 'TRUNC');
  return [];
}
