import { expect, test } from 'vitest';
import { encodeModel } from '../model-file';
import { decodeTaggerModel, encodeTaggerModel } from './model';

const model = {
  words: [['Kai', { 'NN:nsm': 2 }]],
  trigrams: { '# #': { 'NN:nsm': 2 } },
  tagsets: { tiered: {}, 'bottom-up': {}, 'bottom-up-word-classes': {} },
  relations: [['root', { 'NN:nsm': 2 }]],
  productions: [{ label: 'NCX', count: 2 }],
  agreement: { families: [['NCX', 2]], words: [], models: new Map() },
};

test('a model is read as it was written, and so is one of version 1 in an adapted model', () => {
  const header = { ...model, agreement: { ...model.agreement, models: [] } };
  const earlier = encodeModel({ kind: 'taggers', version: 1 }, { header, arrays: {} });
  expect({ ...decodeTaggerModel(earlier) }).toEqual(model);
  expect({ ...decodeTaggerModel(encodeTaggerModel(model)) }).toEqual(model);
});
