import { Refusal } from './draft.ts';

const NAME = /^[A-Z][A-Za-z0-9]*(\[[a-z0-9]+\])?$/;
const VALUE = /^[A-Z0-9][A-Za-z0-9]*$/;

function sorted(items: readonly string[]): string[] {
  return items.toSorted((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
}

/** Typed features in the form and order of Universal Dependencies. Spaces may stand for the bars. */
export function checkedFeatures(text: string): string {
  const names = new Set<string>();
  const typed = text.replace(/\s*([=,])\s*/g, '$1').match(/[^\s|]+/g);
  const features = (typed ?? [text]).map((feature) => {
    const [name, list, ...more] = feature.split('=');
    if (!name || !list || more.length > 0)
      throw new Refusal(`“${feature}” is no feature. Write them like Case=Nom|Number=Sing.`);
    if (!NAME.test(name))
      throw new Refusal(
        `“${name}” cannot name a feature: begin with a capital, and use only A–Z, a–z and digits.`,
      );
    const values = [...new Set(list.split(','))];
    const bad = values.find((value) => !VALUE.test(value));
    if (bad !== undefined)
      throw new Refusal(
        `“${bad}” cannot be a value of ${name}: begin with a capital or a digit, ` +
          'and use only A–Z, a–z and digits.',
      );
    if (names.has(name))
      throw new Refusal(
        `${name} is given twice. Put a comma between its values, as in Case=Acc,Dat.`,
      );
    names.add(name);
    return `${name}=${sorted(values).join(',')}`;
  });
  return sorted(features).join('|');
}
