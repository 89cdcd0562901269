interface Entry {
  value: unknown;
  free(): void;
  /** For each figure that uses it, the number of the draw in which it last did. */
  lastUse: Map<object, number>;
}

// Long enough to flip a switch back and forth, short enough that a dragged slider piles nothing up.
const DRAWS_KEPT = 6;

let owner: object = {};
let swept = false;
const drawCounts = new WeakMap<object, number>();

/** Whatever the GPU makes from now on belongs to this figure's next draw. */
export function beginDraw(figure: object): void {
  owner = figure;
  swept = false;
  drawCounts.set(figure, (drawCounts.get(figure) ?? 0) + 1);
}

function markUsed(entry: Entry): void {
  entry.lastUse.set(owner, drawCounts.get(owner) ?? 0);
}

/** GL objects, made on first use and freed once no figure has used them lately. Figures never delete. */
export class Resources {
  private readonly entries = new Map<unknown, Map<string, Entry>>();
  private tracked?: Set<Entry>;

  /** One object for each `source` (by identity) and `variant`. */
  use<T>(source: unknown, variant: string, make: () => T, free: (value: T) => void): T {
    let entry = this.entries.get(source)?.get(variant);
    if (!entry) {
      const value = make();
      entry = { value, free: () => free(value), lastUse: new Map() };
      this.entries.set(source, (this.entries.get(source) ?? new Map()).set(variant, entry));
    }
    markUsed(entry);
    this.tracked?.add(entry);
    return entry.value as T;
  }

  /** Runs `work`, and returns a function that counts all that it used as used again. */
  track(work: () => void): () => void {
    const used = new Set<Entry>();
    this.tracked = used;
    try {
      work();
    } finally {
      this.tracked = undefined;
    }
    return () => used.forEach(markUsed);
  }

  /** Once in a draw is enough. */
  sweep(): void {
    if (!swept) this.release(owner, (drawCounts.get(owner) ?? 0) - DRAWS_KEPT);
    swept = true;
  }

  release(figure: object, usedBefore = Infinity): void {
    for (const [source, variants] of this.entries) {
      for (const [variant, entry] of variants) {
        if ((entry.lastUse.get(figure) ?? Infinity) < usedBefore) entry.lastUse.delete(figure);
        if (entry.lastUse.size > 0) continue;
        entry.free();
        variants.delete(variant);
      }
      if (variants.size === 0) this.entries.delete(source);
    }
  }
}
