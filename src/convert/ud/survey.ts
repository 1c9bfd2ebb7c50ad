// What the user should know of the relations in a file: their scheme, and those that have no rule.
import type { DependencyTree } from '../../tds/dependency.ts';
import { renamingOf, type Scheme } from './relations.ts';

const MOST_NAMED = 20;

export class RelationSurvey {
  private readonly seen = new Set<string>();
  private readonly schemes = new Set<Scheme>();
  private readonly unknown: string[] = [];
  private missing = false;

  add(tree: DependencyTree): void {
    for (const { source } of tree) {
      const { relation } = source;
      if (this.seen.has(relation)) continue;
      this.seen.add(relation);
      const renaming = renamingOf(relation);
      if (renaming?.scheme) this.schemes.add(renaming.scheme);
      else if (relation === '' || relation === '_') this.missing = true;
      else if (!renaming) this.unknown.push(relation);
    }
  }

  notes(): string[] {
    const notes: string[] = [];
    if (this.unknown.length > 0) {
      const named = this.unknown.slice(0, MOST_NAMED).join(', ');
      const more = this.unknown.length - MOST_NAMED;
      notes.push(
        `Unknown relations: ${named}${more > 0 ? ` and ${more} more` : ''}. ` +
          'Their words were placed by head and tag alone, so the structures may be wrong.',
      );
    }
    if (this.missing)
      notes.push('Words with no relation were placed by head and tag alone, and may be wrong.');
    // Stanford's labels include those of UD 1.
    const schemes = [...this.schemes].filter((name) => name !== 'UD 1' || this.schemes.size === 1);
    if (schemes.length > 0)
      notes.push(`Relations of ${schemes.join(' and of ')} were mapped to those of UD 2.`);
    return notes;
  }
}
