import 'fake-indexeddb/auto';
import { vi } from 'vitest';
import { blankWord, sentenceOf, surfaceText } from '../../treebank/sentence';
import { attach } from '../attachments';
import { Corpus } from '../corpus';
import { importSteps } from '../import';
import { Journal } from '../journal';
import { ORIGIN } from '../origin';
import { newProject } from '../project';

export function numbered(count) {
  return Array.from({ length: count }, (_, at) => sentenceOf(['Satz', `${at}`].map(blankWord)));
}

export function proposalFor(sentence, probability = 0.75) {
  const words = sentence.words.map((word, index) => ({
    tags: [{ tag: 'NN', upos: 'NOUN', lemma: word.form, features: null, probability }],
    arcs: [{ head: index, relation: index === 0 ? 'root' : 'dep', probability }],
  }));
  return { words, tree: { label: 'VROOT', children: words.map((_, index) => ({ index })) } };
}

export async function sentencesOf(corpus) {
  return corpus.load(corpus.contents.order);
}

export async function textsOf(corpus) {
  return (await sentencesOf(corpus)).map(surfaceText);
}

export async function stepsOf(files, options = {}) {
  const steps = [];
  const given = Object.entries(files).map(([name, content]) => new File([content], name));
  for await (const step of importSteps(given, { scheme: 'ud', ...options })) steps.push(step);
  return steps;
}

/** The project that files or a backup make. */
export async function corpusOf(files) {
  const steps = await stepsOf(files);
  const last = steps.at(-1);
  if (last.kind === 'refusal') throw new Error(last.problem.en);
  const journal = new Journal(newProject(last.project ?? { name: 'test', ...last.settings }), false);
  for (const { kind, key, value } of steps.flatMap((step) => step.records ?? [])) {
    journal.put(kind, key, () => value, 'work');
  }
  const corpus = await Corpus.read(journal);
  for (const page of steps.flatMap((step) => step.pages ?? [])) corpus.appendPage(page);
  if (last.origin) attach(journal, ORIGIN, JSON.stringify(last.origin));
  return corpus;
}

/** Makes every write fail until the returned function is called. */
export function fillDisk() {
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('No room.', 'QuotaExceededError');
  });
  return () => put.mockRestore();
}
