import type { JSX } from 'react';
import type { Statistics } from '../../search/statistics.ts';
import { functionName } from '../../tds/labels.ts';
import { CATEGORY_NAMES } from '../../tds/tds.ts';
import { OPEN_FILES } from '../commands/app-commands.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { infoOf, documentStore, useDocuments } from '../state/document-store.ts';
import { useLabels } from '../state/labels.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Empty } from '../ui/Empty.tsx';
import { useAsync } from '../ui/use-async.ts';
import { BarChart } from './BarChart.tsx';
import { Figures } from './Figures.tsx';
import { Valency } from './Valency.tsx';
import './statistics.css';

export default function StatisticsPage(): JSX.Element {
  const document = useWorkspace((state) => state.document);
  const info = useDocuments((state) => infoOf(document, state));
  const { latest: statistics, error } = useAsync(
    () => info && documentStore.statistics(info.id),
    [info],
  );
  if (error) return <Empty title="The document could not be counted" text={error} />;
  if (!info || !statistics) return <Empty title="Counting…" />;
  if (statistics.sentences === 0)
    return (
      <Empty
        title="Nothing to count yet"
        text={`“${info.name}” has no structures. Open a treebank to see its verbs, transferences and junctions.`}
      >
        <CommandButton command={OPEN_FILES}>Open a treebank</CommandButton>
      </Empty>
    );
  const { sentences, words, blocks, transferred, junctions } = statistics;
  const totals = {
    Sentences: sentences,
    Words: words,
    Blocks: blocks,
    Transferred: transferred,
    Junctions: junctions,
  };
  return (
    <div className="sheet stack statistics">
      <div>
        <h2>Statistics of {info.name}</h2>
        <p className="muted">Choose a bar to see the blocks that it counts.</p>
      </div>
      <Figures
        figures={Object.entries(totals).map(([name, n]) => ({
          name,
          value: n.toLocaleString('en'),
        }))}
      />
      {statistics.verbs.length > 0 && <Valency key={info.id} verbs={statistics.verbs} />}
      <Charts statistics={statistics} />
    </div>
  );
}

function Charts({ statistics }: { readonly statistics: Statistics }): JSX.Element {
  const labels = useLabels();
  return (
    <div className="statistics-charts">
      <BarChart
        title="Functions"
        caption="What the dependents of verbs are to them. A junction counts once."
        bars={statistics.functions}
        name={({ label }) => functionName(label, labels)}
        noun="block"
      />
      <BarChart
        title="Transferences"
        caption="From the original category to the derived one, which gives the colour."
        bars={statistics.transferences}
        noun="block"
      />
      <BarChart
        title="Transferrers"
        caption="The prepositions and other functional words that bring one about."
        bars={statistics.transferrers}
        noun="block"
      />
      <div className="stack">
        <BarChart
          title="Junctions by size"
          caption="A nested junction counts as one conjunct."
          bars={statistics.junctionSizes}
          name={({ label }) => `${label} conjuncts`}
          noun="junction"
        />
        <BarChart
          title="Junctions by category"
          caption="The original category, which is that of the first conjunct."
          bars={statistics.junctionCategories}
          name={({ label, category }) => (category ? `${CATEGORY_NAMES[category]}s` : label)}
          noun="junction"
        />
      </div>
      <BarChart
        title="Conjunctions"
        caption="The junctions that each word or mark joins."
        bars={statistics.conjunctions}
        name={({ label }) => (/[\p{L}\p{N}]/u.test(label) ? label : `“ ${label} ”`)}
        noun="junction"
      />
    </div>
  );
}
