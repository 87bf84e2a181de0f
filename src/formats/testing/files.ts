import { readdirSync, readFileSync } from 'node:fs';
import { exportTreebank } from '../export';
import { openFiles } from '../open';
import { writeBrackets } from '../trees/bracket-notation';
import { numberedEdges, numberedNotes } from '../trees/node-extras';

const FOLDER = new URL('../fixtures/', import.meta.url);

export const FIXTURES = readdirSync(FOLDER);

export function fixture(name: string) {
  return readFileSync(new URL(name, FOLDER), 'utf8');
}

/** Every file that the content opens to, with its batches read. */
export async function openAll(content: string | Uint8Array | Uint8Array[], options = {}) {
  const files = [];
  for await (const file of openFiles(
    'file',
    Array.isArray(content) ? content : [Buffer.from(content)],
    options,
  )) {
    const entries = [];
    if (file.kind === 'treebank') for await (const batch of file.batches) entries.push(...batch);
    files.push({
      problems: entries.flatMap((entry) => entry.problems),
      ...file,
      sentences: entries.map((entry) => entry.sentence),
      layout: file.layout?.(),
    });
  }
  return files;
}

export async function open(content: string | Uint8Array | Uint8Array[], options = {}) {
  return (await openAll(content, options))[0];
}

export async function exported(sentences, options) {
  return Buffer.concat(await exportTreebank(() => [sentences], options));
}

export function treeText({ tree, words }) {
  return tree && writeBrackets(tree, words);
}

/** What a sentence says, without its source and the arbitrary ids of its nodes. */
export function content(sentence) {
  const { source: _source, tree, ...rest } = sentence;
  return { ...rest, tree: tree && [treeText(sentence), numberedEdges(tree), numberedNotes(tree)] };
}

export function withWord(sentence, index: number, change) {
  return { ...sentence, words: sentence.words.with(index, { ...sentence.words[index], ...change }) };
}

/** The lines of the second text that the first lacks. */
export function newLines(before: string, after: string) {
  const old = before.split(/\r\n|\r|\n/);
  return after.split(/\r\n|\r|\n/).filter((line) => !old.includes(line));
}
