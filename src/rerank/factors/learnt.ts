import { fieldsNamed, keyOf, type Field } from '../events/event.ts';
import { copyOf, scratch, type Contribution, type Factor } from '../factor.ts';
import type { KeyTable } from '../../learn/key-table.ts';
import type { Model } from '../model.ts';
import { symbolOf } from '../../base/symbols.ts';
import { FEATURE_STEP } from '../weights.ts';

/** The values of some fields of an event are one feature, with a weight of its own. */
export interface Template {
  readonly fields: readonly Field[];
  /** Made from the names, so that adding a template leaves the other features' keys alone. */
  readonly seed: number;
}

export interface LearntFactor extends Factor {
  readonly templates: readonly Template[];
}

/** A factor in which an event is worth the sum of its features' weights. */
export function learnt(
  spec: Pick<Factor, 'part' | 'kind' | 'describe'> & { readonly templates: readonly string[] },
): LearntFactor {
  const { kind } = spec;
  const name = `${kind.name} features`;
  const templates = spec.templates.map((names) => ({
    fields: fieldsNamed(names),
    seed: symbolOf(`${kind.name}: ${names}`),
  }));

  function valueOf(weights: KeyTable): number {
    let steps = 0;
    for (const { fields, seed } of templates)
      steps += weights.get(keyOf(scratch.values, fields, seed));
    return steps * FEATURE_STEP;
  }

  return {
    ...spec,
    name,
    templates,
    total({ weights }: Model, view) {
      let total = 0;
      const features = weights?.features;
      if (features) kind.generate(view, scratch, () => (total += valueOf(features)));
      return total;
    },
    contributions({ weights }, view) {
      const found: Contribution[] = [];
      if (!weights) return found;
      kind.generate(view, scratch, () => {
        const key = keyOf(scratch.values, kind.fields);
        found.push({ key, value: valueOf(weights.features), event: copyOf(scratch) });
      });
      return found;
    },
  };
}
