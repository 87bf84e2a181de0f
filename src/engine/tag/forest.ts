/** A node with the inside probability 1, for edges that have only one child. */
export const UNIT = 0;

const INITIAL_SIZE = 1 << 12;

export function doubled<Numbers extends Int32Array | Float64Array>(array: Numbers): Numbers {
  const larger = new (array.constructor as new (length: number) => Numbers)(array.length * 2);
  larger.set(array);
  return larger;
}

/**
 * All analyses of a sentence, with their shared parts packed. An edge derives a node from two
 * others; all edges into a node must be added before the first that uses it.
 */
export class Forest {
  /** Per node, the summed probability of its derivations so far. */
  inside: Float64Array = new Float64Array(INITIAL_SIZE);
  edgeCount = 0;
  private nodeCount = 0;
  /** Parent, left child and right child of each edge. */
  private ends: Int32Array = new Int32Array(3 * INITIAL_SIZE);
  private weights: Float64Array = new Float64Array(INITIAL_SIZE);
  private outside: Float64Array = new Float64Array(INITIAL_SIZE);

  /** Forgets the last sentence, and keeps its memory. */
  clear(): void {
    this.nodeCount = this.edgeCount = 0;
    this.addNode(1);
  }

  /** A leaf comes with its probability. */
  addNode(inside: number = 0): number {
    if (this.nodeCount === this.inside.length) this.inside = doubled(this.inside);
    this.inside[this.nodeCount] = inside;
    return this.nodeCount++;
  }

  addEdge(parent: number, left: number, right: number, weight: number): void {
    if (this.edgeCount === this.weights.length) {
      this.ends = doubled(this.ends);
      this.weights = doubled(this.weights);
    }
    const { ends, inside } = this;
    const edge = this.edgeCount++;
    ends[3 * edge] = parent;
    ends[3 * edge + 1] = left;
    ends[3 * edge + 2] = right;
    this.weights[edge] = weight;
    inside[parent]! += inside[left]! * inside[right]! * weight;
  }

  /** Per node, the probability that an analysis of the root uses it. Valid until the next call. */
  posteriors(root: number): Float64Array {
    if (this.outside.length < this.nodeCount) this.outside = new Float64Array(this.inside.length);
    const { ends, weights, inside, outside } = this;
    outside.fill(0, 0, this.nodeCount);
    outside[root] = 1 / inside[root]!;
    for (let edge = this.edgeCount - 1; edge >= 0; edge--) {
      const above = outside[ends[3 * edge]!]! * weights[edge]!;
      if (above === 0) continue;
      const left = ends[3 * edge + 1]!;
      const right = ends[3 * edge + 2]!;
      outside[left]! += above * inside[right]!;
      outside[right]! += above * inside[left]!;
    }
    for (let node = 0; node < this.nodeCount; node++) outside[node]! *= inside[node]!;
    return outside;
  }

  /** The nodes of the root's most probable analysis (Viterbi). */
  best(root: number): Set<number> {
    const { ends, weights } = this;
    const score = this.inside.slice(0, this.nodeCount);
    const bestEdge = new Int32Array(this.nodeCount).fill(-1);
    for (let edge = 0; edge < this.edgeCount; edge++) {
      const parent = ends[3 * edge]!;
      const value = score[ends[3 * edge + 1]!]! * score[ends[3 * edge + 2]!]! * weights[edge]!;
      if (bestEdge[parent]! < 0 || value > score[parent]!) {
        score[parent] = value;
        bestEdge[parent] = edge;
      }
    }
    const nodes = new Set([root]);
    for (const node of nodes) {
      const edge = bestEdge[node]!;
      if (edge >= 0) nodes.add(ends[3 * edge + 1]!).add(ends[3 * edge + 2]!);
    }
    return nodes;
  }
}
