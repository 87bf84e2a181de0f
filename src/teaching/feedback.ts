import { diagnose } from './diagnosis';
import type { Mistake } from './marking';
import { SCHOOL_RULES } from './school-rules';
import { labelName, type Task } from './tasks';
import type { Naming } from './terms';
import { quoted } from './wording';
import type { Exercise } from './worksheet';

/** What can be said about a mistake, from the least telling to the most. */
export interface Feedback {
  /** The words, in quotation marks. */
  readonly words: string;
  readonly hint: string;
  /** Names the mistake. */
  readonly verdict: string;
  readonly rule: string;
  readonly answer: string;
}

export function feedbackOn(exercise: Exercise, task: Task, mistake: Mistake, naming: Naming): Feedback {
  const { language } = naming;
  const { hint, rule } = SCHOOL_RULES[diagnose(exercise, task, mistake)];
  const given = labelName(task, mistake.given, naming, exercise.words);
  const expected = labelName(task, mistake.expected, naming, exercise.words);
  const verdict = given
    ? { en: `“${given}” is not right here.`, de: `„${given}“ stimmt hier nicht.` }
    : { en: 'Not marked yet.', de: 'Noch nicht markiert.' };
  return {
    words: quoted(exercise.words.slice(mistake.start, mistake.end).join('').trim())[language],
    hint: hint[language],
    verdict: verdict[language],
    rule: rule[language],
    answer: { en: `The answer: ${expected}.`, de: `Richtig ist: ${expected}.` }[language],
  };
}
