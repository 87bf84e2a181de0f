import { expect, test } from 'vitest';
import { fromUdFeatures, toUdFeatures } from './morphology';

test.each([
  ['NN', 'gp*', 'Gen.Pl.*', 'Case=Gen|Number=Plur'],
  ['PPER', 'asf3', '3.Acc.Sg.Fem', 'Case=Acc|Gender=Fem|Number=Sing|Person=3'],
  ['VMFIN', '2pkt', '2.Pl.Past.Subj', 'Mood=Sub|Number=Plur|Person=2|Tense=Past'],
  ['APPR', 'd', 'Dat', 'Case=Dat'],
  ['VVIMP', 'p', '*.Pl.*', 'Number=Plur'],
  ['ADJD', '', 'Comp', 'Degree=Cmp'],
  ['VVPP', '', 'Psp', 'VerbForm=Part'],
  ['VVIZU', '', 'Infzu', 'VerbForm=Inf'],
])('%s: TüBa-D/Z %j and TIGER %j are %s', (tag, tueba, tiger, features) => {
  expect(toUdFeatures(tiger, tag)).toBe(features);
  expect(toUdFeatures(tueba, tag)).toBe(tueba ? features : null);
  expect([fromUdFeatures(features, tag, 'tueba'), fromUdFeatures(features, tag, 'tiger')]).toEqual([
    tueba,
    tiger,
  ]);
});

test.each([
  ['Pos.*.Akk.Pl.St', 'Case=Acc|Declension=Strong|Degree=Pos|Number=Plur'],
  ['case=*|number=sg|aspect=x', 'aspect=x|Number=Sing'],
  ['***', null],
  ['Ill Sg', 'Ill Sg'],
  ['Number=Sing|Case=Nom', 'Number=Sing|Case=Nom'],
])('reads %j as %j', (text, features) => {
  expect(toUdFeatures(text, 'ADJA')).toBe(features);
});
