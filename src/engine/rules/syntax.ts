import type { SyntaxNode } from '@lezer/common';
import { parser } from './parser';

/** A stretch of a rule file, in characters. */
export interface Source {
  readonly file: string;
  readonly from: number;
  readonly to: number;
}

/** Patterns, tests, conditions and the arguments of actions share one syntax. */
export type Expression = { readonly at: Source } & (
  | { readonly kind: 'name' | 'form' | 'lemma' | 'list' | 'mark'; readonly name: string }
  | { readonly kind: 'any' }
  | { readonly kind: 'sequence' | 'choice' | 'both'; readonly items: readonly Expression[] }
  | { readonly kind: 'not'; readonly item: Expression }
  | Repeat
  | {
      readonly kind: 'capture' | 'reading' | 'inside' | 'build';
      readonly name: string;
      readonly item: Expression;
    }
  | { readonly kind: 'call'; readonly name: string; readonly items: readonly Expression[] }
);

export interface Repeat {
  readonly kind: 'repeat';
  readonly item: Expression;
  readonly required: boolean;
  readonly many: boolean;
  readonly lazy: boolean;
}

export type Call = Extract<Expression, { kind: 'call' }>;

/** A mistake in a rule file. The compiler collects these, and goes on with the next declaration. */
export class RuleError extends Error {
  constructor(
    message: string,
    readonly at: Source,
  ) {
    super(message);
  }
}

/** One parsed rule file. */
export class RuleFile {
  readonly top: SyntaxNode;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {
    this.top = parser.parse(text).topNode;
  }

  source({ from, to }: SyntaxNode): Source {
    return { file: this.name, from, to };
  }

  textOf(node: SyntaxNode): string {
    return this.text.slice(node.from, node.to);
  }

  /** The content of a quoted text. */
  unquote(node: SyntaxNode): string {
    return this.textOf(node).slice(1, -1).replace(/\\(.)/g, '$1');
  }

  /** Throws for the first syntax error in a declaration. */
  checkSyntax(declaration: SyntaxNode): void {
    declaration.cursor().iterate((inner) => {
      if (inner.type.isError) throw this.syntaxError(inner.node);
    });
  }

  private syntaxError(error: SyntaxNode): RuleError {
    const next = /\S+/.exec(this.text.slice(error.from, error.from + 400));
    const found = next ? `“${next[0].slice(0, 30)}”` : 'the end of the file';
    const expected = EXPECTED[error.parent?.name ?? ''] ?? 'a pattern';
    const from = error.from + (error.to > error.from ? (next?.index ?? 0) : 0);
    const at = { file: this.name, from, to: Math.max(from, error.to) };
    return new RuleError(`expected ${expected}, but found ${found}`, at);
  }

  /** The expressions directly below a node. */
  expressions(parent: SyntaxNode): Expression[] {
    return childrenOf(parent).flatMap((child) => this.expression(child) ?? []);
  }

  private expression(node: SyntaxNode): Expression | undefined {
    const at = this.source(node);
    const item = (): Expression => this.expressions(node)[0]!;
    const opener = (): string => this.textOf(node.firstChild!).slice(0, -1);
    switch (node.name) {
      case 'Name':
        return { at, kind: 'name', name: this.textOf(node) };
      case 'Text':
      case 'Lemma':
        return { at, kind: node.name === 'Text' ? 'form' : 'lemma', name: this.unquote(node) };
      case 'ListName':
      case 'Mark':
        return { at, kind: node.name === 'Mark' ? 'mark' : 'list', name: this.textOf(node).slice(1) };
      case 'Any':
        return { at, kind: 'any' };
      case 'Gap':
        return { at, kind: 'repeat', item: { at, kind: 'any' }, required: false, many: true, lazy: true };
      case 'Group':
        return item();
      case 'Sequence':
      case 'Choice':
      case 'Both':
        return { at, kind: KINDS[node.name], items: this.expressions(node) };
      case 'Not':
        return { at, kind: 'not', item: item() };
      case 'Repeat': {
        const [sign, lazy] = this.textOf(node.lastChild!);
        return { at, kind: 'repeat', item: item(), required: sign === '+', many: sign !== '?', lazy: !!lazy };
      }
      case 'Capture':
      case 'Reading':
      case 'Inside':
      case 'Build':
        return { at, kind: KINDS[node.name], name: opener(), item: item() };
      case 'Call':
        return { at, kind: 'call', name: opener(), items: this.expressions(node) };
      default:
        return undefined;
    }
  }
}

const KINDS = {
  Sequence: 'sequence',
  Choice: 'choice',
  Both: 'both',
  Capture: 'capture',
  Reading: 'reading',
  Inside: 'inside',
  Build: 'build',
} as const;

const EXPECTED: Readonly<Record<string, string>> = {
  File: 'a declaration such as “rule”, “layer” or “define”',
  Rule: 'a reason in quotes, then “with”, “match”, “if”, “then” and “example” in this order',
  Title: 'a name',
  Reason: 'a reason in quotes',
  Include: 'a file name in quotes',
  Example: 'a sentence in quotes',
  List: '“=” and words in quotes',
  Define: '“=” and a pattern',
  Then: 'an action such as select(x, Nom)',
  Group: 'a pattern or “)”',
  Call: 'an argument or “)”',
  Reading: 'a test or “]”',
  Inside: 'a pattern or “}”',
  Build: 'a pattern or “>”',
};

export function childrenOf(parent: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    if (child.name !== 'Comment') children.push(child);
  }
  return children;
}

/** The items of a sequence, or the expression alone. */
export function itemsOf(expression: Expression): readonly Expression[] {
  return expression.kind === 'sequence' ? expression.items : [expression];
}

/** The arguments of a call, which must be as many as `usage` shows. */
export function argumentsOf(call: Call, ...usage: string[]): readonly Expression[] {
  if (call.items.length === usage.length) return call.items;
  throw new RuleError(`write ${call.name}(${usage.join(', ')})`, call.at);
}
