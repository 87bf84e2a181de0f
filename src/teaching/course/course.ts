import { parseConllu } from '../../formats/conllu';
import { commentValue, type Sentence } from '../../treebank/sentence';
import { classSentence } from '../class-sentence';

/** The whole course as CoNLL-U: model-labelled, with all layers and trees. */
export async function loadCourseText(): Promise<string> {
  return (await import('./course.conllu?raw')).default;
}

/** The sentences of the lesson with this id, ready for class. */
export async function loadLesson(id: string): Promise<Sentence[]> {
  return parseConllu(await loadCourseText())
    .filter((sentence) => commentValue(sentence, 'sent_id')?.replace(/-\d+$/, '') === id)
    .map(classSentence);
}
