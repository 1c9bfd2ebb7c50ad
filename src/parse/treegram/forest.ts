import { doubled } from '../../base/arrays.ts';

/** Items and edges are numbered from 1. */
export const NOTHING = 0;

const FIRST_SIZE = 4096;

/**
 * The items of a chart, each with its best score and the edges that derive it. An edge is added
 * only after all the edges of its children.
 */
export class Forest {
  items = 1;
  symbols = new Int32Array(FIRST_SIZE);
  /** The label of the tree node that the item adds, or -1. */
  labels = new Int32Array(FIRST_SIZE);
  spans = new Int32Array(FIRST_SIZE);
  scores = new Float64Array(FIRST_SIZE);
  lastEdges = new Int32Array(FIRST_SIZE);

  edges = 1;
  lefts = new Int32Array(FIRST_SIZE);
  rights = new Int32Array(FIRST_SIZE);
  weights = new Float64Array(FIRST_SIZE);
  /** The edge before it that has the same head. */
  earlier = new Int32Array(FIRST_SIZE);

  goal = NOTHING;
  /** An edge this far below its item's best is in no derivation that close to the best of all. */
  private margin = 0;

  /** Empties it, and keeps its arrays. */
  reset(margin: number): void {
    this.items = this.edges = 1;
    this.goal = NOTHING;
    this.margin = margin;
  }

  addItem(symbol: number, label: number, span: number): number {
    const item = this.items++;
    if (item === this.symbols.length) this.growItems();
    this.symbols[item] = symbol;
    this.labels[item] = label;
    this.spans[item] = span;
    this.scores[item] = -Infinity;
    this.lastEdges[item] = NOTHING;
    return item;
  }

  addEdge(head: number, left: number, right: number, weight: number): void {
    const score = this.scores[left] + this.scores[right] + weight;
    if (score + this.margin <= this.scores[head]) return;
    if (score > this.scores[head]) this.scores[head] = score;
    const edge = this.edges++;
    if (edge === this.lefts.length) this.growEdges();
    this.lefts[edge] = left;
    this.rights[edge] = right;
    this.weights[edge] = weight;
    this.earlier[edge] = this.lastEdges[head];
    this.lastEdges[head] = edge;
  }

  private growItems(): void {
    this.symbols = doubled(this.symbols);
    this.labels = doubled(this.labels);
    this.spans = doubled(this.spans);
    this.scores = doubled(this.scores);
    this.lastEdges = doubled(this.lastEdges);
  }

  private growEdges(): void {
    this.lefts = doubled(this.lefts);
    this.rights = doubled(this.rights);
    this.weights = doubled(this.weights);
    this.earlier = doubled(this.earlier);
  }
}
