import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import {
  bracketMatching,
  foldGutter,
  foldKeymap,
  foldNodeProp,
  HighlightStyle,
  LRLanguage,
  syntaxHighlighting,
} from '@codemirror/language';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { highlightSelectionMatches, search, searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { styleTags, tags } from '@lezer/highlight';
import { parser } from '../../engine/rules/parser';

const language = LRLanguage.define({
  name: 'rules',
  parser: parser.configure({
    props: [
      styleTags({
        'include stage labels scaffolds edges relation list define layer rule': tags.definitionKeyword,
        'repeat heuristic in through with without match longest shortest leftward if then example':
          tags.keyword,
        'Title/Name': tags.definition(tags.name),
        'Reason/Text': tags.docString,
        'Text Lemma': tags.string,
        'Variable Mark ListName': tags.variableName,
        BuildOpen: tags.className,
        'Build/">"': tags.className,
        CallOpen: tags.function(tags.name),
        Comment: tags.lineComment,
      }),
      foldNodeProp.add({ Rule: (rule) => ({ from: rule.getChild('Title')?.to ?? rule.to, to: rule.to }) }),
    ],
  }),
  languageData: { commentTokens: { line: '#' } },
});

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--accent)' },
  { tag: [tags.definitionKeyword], color: 'var(--accent)', fontWeight: '700' },
  { tag: tags.definition(tags.name), fontWeight: '700' },
  { tag: [tags.docString, tags.lineComment], color: 'var(--muted)' },
  { tag: tags.string, color: 'var(--series-3)' },
  { tag: tags.variableName, color: 'var(--series-4)' },
  { tag: tags.className, color: 'var(--series-2)', fontWeight: '700' },
  { tag: tags.function(tags.name), color: 'var(--series-1)' },
]);

const raised = { background: 'var(--surface)', color: 'var(--ink)', border: '1px solid var(--line-strong)' };

const theme = EditorView.theme({
  '&': { height: '100%', fontSize: '0.8125rem' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.55', scrollbarWidth: 'thin' },
  '.cm-content': { caretColor: 'var(--ink)' },
  '.cm-line': { paddingLeft: '6ch', textIndent: '-5ch' },
  '.cm-gutters': { background: 'var(--surface)', color: 'var(--muted)', border: 'none' },
  '.cm-activeLine': { background: 'color-mix(in srgb, var(--accent) 7%, transparent)' },
  '.cm-selectionMatch, .cm-searchMatch': { background: 'var(--doubt-soft)' },
  '.cm-foldPlaceholder, .cm-tooltip, .cm-textfield, .cm-button': raised,
  '.cm-panels': { background: 'var(--sunken)', color: 'var(--ink)', fontFamily: 'var(--sans)' },
  '.cm-panel.cm-search [name=close]': { color: 'inherit' },
  '.cm-textfield, .cm-button, .cm-panel.cm-search label': { fontSize: '0.875rem' },
});

export const RULE_EDITING: Extension = [
  language,
  syntaxHighlighting(colours),
  theme,
  lintGutter(),
  lineNumbers(),
  foldGutter(),
  history(),
  bracketMatching(),
  highlightActiveLine(),
  highlightSelectionMatches(),
  search({ top: true }),
  EditorView.lineWrapping,
  keymap.of([
    ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
    ...historyKeymap,
    ...searchKeymap,
    ...foldKeymap,
    ...lintKeymap,
  ]),
];
