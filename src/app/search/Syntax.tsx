import type { JSX } from 'react';

const EXAMPLES = [
  ['song', 'a block with this word, in any case'],
  ['sing*|sang', 'a wildcard, and alternatives'],
  ['that tag:IN', 'a word with its tag'],
  ['lemma:be feat:Past', 'a lemma, with a feature'],
  ['rel:nsubj*', 'a relation in the source'],
  ['func:of', 'a functional word'],
  ['cat:N', 'a category; also orig: and derived:'],
  ['V>J', 'a transference; *>J is any into J'],
  ['function:third', 'a function; also 1, 2, 3'],
  ['verb:give frame:1+2+3', 'a verb, with its valency frame'],
  ['junction:3+', 'a junction by its size'],
  ['conj:or', 'a junction by its conjunction'],
  ['func:with gov:(orig:V)', 'a block and its governor'],
  ['is:root -dep:(derived:N)', 'a minus rules out'],
  ['V>J & junction:*', 'two blocks in one sentence'],
  ['status:flagged', 'sentences by status'],
  ['id:news-12*', 'sentences by their id'],
  ['comment:"ask Ana"', 'text in any of their comments'],
];

export function Syntax(): JSX.Element {
  return (
    <section className="search-syntax">
      <h3 className="eyebrow">Or type in the search box</h3>
      <dl className="small">
        {EXAMPLES.map(([query, meaning]) => (
          <div key={query}>
            <dt>
              <code>{query}</code>
            </dt>
            <dd className="muted">{meaning}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
