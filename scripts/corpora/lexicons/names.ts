import { packageValue, type Add } from './source.ts';

export const NAMES_CREDIT =
  'First names and places from Faker, by the Faker team and Marak Squires. MIT licence, https://github.com/faker-js/faker/blob/next/LICENSE';

type Names = readonly string[] | null | undefined;

interface Locale {
  readonly person?: { first_name?: Record<string, Names> };
  readonly location?: Record<string, Names>;
}

const LOCALES: Record<string, readonly string[]> = { es: ['es', 'es_MX'], pt: ['pt_PT', 'pt_BR'] };

export function addNames(language: string, add: Add): void {
  for (const code of LOCALES[language] ?? [language]) {
    const { faker } = packageValue('@faker-js/faker@9.9.0', `dist/locale/${code}.cjs`) as {
      faker: { rawDefinitions: Locale };
    };
    const { person, location = {} } = faker.rawDefinitions;
    const places = ['city_name', 'state', 'country', 'continent'].map((kind) => location[kind]);
    for (const names of [...Object.values(person?.first_name ?? {}), ...places])
      for (const name of names ?? []) add(name, 'PROPN');
  }
}
