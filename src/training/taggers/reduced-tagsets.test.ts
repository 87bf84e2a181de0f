import { describe, expect, it } from 'vitest';
import { bottomUpTagset, tieredTagset } from './reduced-tagsets';

describe('tieredTagset', () => {
  const nouns = [
    ['NN:nsm', 'NN:asm'],
    ['NN:nsf', 'NN:asf', 'NN:npf'],
  ];
  const verb = ['VVFIN:1sis', 'VVFIN:3sks', 'VVFIN:1sks'];

  it('drops what the lexicon restores, and keeps what words are ambiguous in', () => {
    expect(tieredTagset([...nouns, verb])).toMatchObject({ 'NN:asf': 'NN:as*', 'VVFIN:1sks': 'VVFIN:1*k*' });
  });

  it('gives up a distinction that fewer than a tenth of the words need', () => {
    expect(tieredTagset([...Array(10).fill(nouns).flat(), verb])['VVFIN:1sks']).toBe('VVFIN');
  });
});

describe('bottomUpTagset', () => {
  const classes = [
    ['ADJD', 'ADV'],
    ['ADV', 'APPR', 'PTKVZ'],
    ['NN:nsm', 'NN:asm'],
  ];

  it('keeps the tags of any one word apart, with few classes', () => {
    const colours = bottomUpTagset(classes);
    for (const tags of classes) expect(new Set(tags.map((tag) => colours[tag])).size).toBe(tags.length);
    expect(new Set(Object.values(colours)).size).toBe(3);
  });

  it('shares no class between groups', () => {
    const colours = bottomUpTagset(classes, (tag) => tag.slice(0, 2));
    expect(new Set(Object.values(colours)).size).toBe(6);
  });
});
