// The relations of UD 2, and the names that other schemes have for them.

const UD_1: Readonly<Record<string, string>> = {
  dobj: 'obj',
  nsubjpass: 'nsubj:pass',
  csubjpass: 'csubj:pass',
  auxpass: 'aux:pass',
  name: 'flat:name',
  mwe: 'fixed',
  neg: 'advmod:neg',
};

export function universalRelation(written: string): string {
  const label = written === '_' ? '' : written.toLowerCase();
  return Object.hasOwn(UD_1, label) ? UD_1[label] : label;
}
