// Where the licences are that the corpora's and lexicons' credits name.

export const LICENCES: Readonly<Record<string, string>> = {
  'CC BY 2.0 FR': 'https://creativecommons.org/licenses/by/2.0/fr/',
  'CC BY 3.0': 'https://creativecommons.org/licenses/by/3.0/',
  'CC BY 4.0': 'https://creativecommons.org/licenses/by/4.0/',
  'CC BY-SA 2.0': 'https://creativecommons.org/licenses/by-sa/2.0/',
  'CC BY-SA 3.0': 'https://creativecommons.org/licenses/by-sa/3.0/',
  'CC BY-SA 4.0': 'https://creativecommons.org/licenses/by-sa/4.0/',
  // GUM's texts, whose licences go by their sources.
  'CC BY or CC BY-SA': 'https://github.com/amir-zeldes/gum/blob/master/LICENSE.md',
  'LGPL-LR': 'https://spdx.org/licenses/LGPLLR.html',
  'LGPL 2.1': 'https://www.gnu.org/licenses/old-licenses/lgpl-2.1.html',
  'LGPL 3.0': 'https://www.gnu.org/licenses/lgpl-3.0.html',
  'Apache License 2.0': 'https://www.apache.org/licenses/LICENSE-2.0',
  'Faker’s licence': 'https://github.com/faker-js/faker/blob/next/LICENSE',
  'WordNet licence': 'https://wordnet.princeton.edu/license-and-commercial-use',
};

/** A credit with an address after each licence's name, unless it gives one of its own. */
export function addressed(credit: string): string {
  if (credit.includes('://')) return credit;
  return Object.entries(LICENCES).reduce(
    (text, [name, address]) => text.replace(name, `${name} (${address})`),
    credit,
  );
}
