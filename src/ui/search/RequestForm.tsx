import { useId, useMemo, useRef, useState, type ReactNode } from 'react';
import { EXAMPLES, type Example } from '../../analysis/search/examples';
import { compileKeys } from '../../analysis/search/grouping';
import { isPlainWords } from '../../analysis/search/plain-words';
import { QueryError } from '../../analysis/search/query-error';
import type { Variable } from '../../analysis/search/scope';
import { compileQuery } from '../../analysis/search/search';
import { useActions } from '../shared/actions';
import { Button } from '../shared/Button';
import { Menu } from '../shared/Menu';
import { useLanguage, useMessages } from '../shared/messages';
import { messages } from './messages';
import { forgetSearch, runSearch, useSearch, type Asked } from './session';

const USUAL_KEYS: Readonly<Record<Variable['kind'], readonly string[]>> = {
  word: ['lemma', 'form', 'xpos', 'upos', 'deprel', 'field', 'Case'],
  phrase: ['cat', 'field'],
  edge: ['label', 'length'],
};
const MOST_ROWS = 8;

interface Checked {
  readonly suggestions: readonly string[];
  readonly mistake?: { readonly field: keyof Asked; readonly error: QueryError };
}

function check({ text, groupBy }: Asked): Checked {
  let suggestions: string[] | undefined;
  try {
    const { scope } = compileQuery(text);
    const named = scope.variables.filter(({ name }) => name !== '');
    suggestions = named.flatMap(({ name, kind }) => USUAL_KEYS[kind].map((key) => `${name}.${key}`));
    if (scope.nodes.length > 1) suggestions.push(scope.nodes.map(({ name }) => name).join('#'));
    compileKeys(groupBy, scope);
    return { suggestions };
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    return { suggestions: suggestions ?? [], mistake: { field: suggestions ? 'groupBy' : 'text', error } };
  }
}

export function tryExample({ request, groupBy = '' }: Example): void {
  const draft = { text: request, groupBy };
  useSearch.setState({ draft });
  void runSearch(draft);
}

export function RequestForm(): ReactNode {
  const t = useMessages(messages);
  const language = useLanguage();
  const draft = useSearch((state) => state.draft);
  const { suggestions, mistake } = useMemo(() => check(draft), [draft]);
  // A request is wrong for most of the time that it is typed, so mistakes show only once it has been sent.
  const [isRefused, setRefused] = useState(false);
  const shown = isRefused ? mistake : undefined;
  const request = useRef<HTMLTextAreaElement>(null);
  const keys = useRef<HTMLInputElement>(null);
  const id = useId();

  function submit(): void {
    setRefused(mistake !== undefined);
    const field = (mistake?.field === 'groupBy' ? keys : request).current!;
    if (mistake) {
      forgetSearch();
      field.focus();
      field.setSelectionRange(mistake.error.offset, mistake.error.offset + 1);
      return;
    }
    // The keys for the list work only outside a field.
    for (const { current } of [request, keys]) current!.blur();
    void runSearch(draft);
  }
  useActions([
    { id: 'search', label: t.search, group: t.title, keys: ['Mod+Enter'], whileTyping: true, run: submit },
    { id: 'request', label: t.request, group: t.title, keys: ['/'], run: () => request.current!.focus() },
  ]);
  const bound = (field: keyof Asked): object => ({
    value: draft[field],
    onChange: ({ target }: { target: { value: string } }) =>
      useSearch.setState({ draft: { ...draft, [field]: target.value } }),
    spellCheck: false,
    autoCapitalize: 'off',
    'aria-invalid': shown?.field === field,
    'aria-describedby': shown?.field === field ? `${id}-mistake` : undefined,
  });

  return (
    <form
      className="request"
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <label className="field request-text">
        <span className="caption">{t.request}</span>
        <textarea
          ref={request}
          rows={Math.min(draft.text.split('\n').length, MOST_ROWS)}
          placeholder="pattern { V -[obj]-> O; O [field=VF] }"
          {...bound('text')}
          onKeyDown={(event) => {
            // Enter breaks the line only where a request is still open.
            const isComplete = !mistake || isPlainWords(draft.text);
            const isAtEnd = event.currentTarget.selectionStart >= draft.text.trimEnd().length;
            if (event.key !== 'Enter' || event.shiftKey || !isComplete || !isAtEnd) return;
            event.preventDefault();
            submit();
          }}
        />
      </label>
      <label className="field">
        <span className="caption">{t.groupBy}</span>
        <input ref={keys} list={`${id}-keys`} placeholder={suggestions[0]} {...bound('groupBy')} />
        <datalist id={`${id}-keys`}>
          {suggestions.map((key) => (
            <option key={key}>{key}</option>
          ))}
        </datalist>
      </label>
      <div className="row request-buttons">
        <Button type="submit" variant="primary" icon="search">
          {t.search}
        </Button>
        <Menu
          items={EXAMPLES.map((example) => ({
            label: example.title[language],
            run: () => tryExample(example),
          }))}
        >
          {t.examples}
        </Menu>
      </div>
      {shown && (
        <p id={`${id}-mistake`} className="callout error" role="alert">
          {t.place(shown.error.place.line!, shown.error.place.column!)}: {shown.error.wording[language]}
        </p>
      )}
    </form>
  );
}
