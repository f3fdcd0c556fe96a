import { toText } from '../messages/to-text';

/** A tag on an event, for filters and layouts. Get one from `MarkerManager`. */
export class Marker {
  #parents: readonly Marker[] = [];

  constructor(readonly name: string) {}

  get parents(): readonly Marker[] {
    return this.#parents;
  }

  /** Skips a parent that this marker already has, or that would close a loop. */
  addParents(...parents: (Marker | string)[]): this {
    for (const given of parents) {
      const parent = given instanceof Marker ? given : MarkerManager.getMarker(given);
      if (!this.isInstanceOf(parent) && !parent.isInstanceOf(this)) this.#parents = [...this.#parents, parent];
    }
    return this;
  }

  /** Whether this is `marker` or descends from it. */
  isInstanceOf(marker: Marker | string): boolean {
    const name = typeof marker === 'string' ? marker : marker.name;
    if (this.name === name) return true;
    for (const parent of this.#parents) if (parent.isInstanceOf(name)) return true;
    return false;
  }

  toString(): string {
    return this.#parents.length ? `${this.name}[ ${this.#parents.join(', ')} ]` : this.name;
  }
}

const markers = new Map<string, Marker>();

/**
 * Hands out markers, one per name.
 * @example
 * const UPDATE = MarkerManager.getMarker('SQL_UPDATE').addParents(MarkerManager.getMarker('SQL'));
 */
export const MarkerManager = {
  getMarker(name: string): Marker {
    // Layouts and filters rely on a text, whatever a JavaScript caller passes.
    if (typeof name !== 'string') name = toText(name);
    let marker = markers.get(name);
    if (!marker) markers.set(name, (marker = new Marker(name)));
    return marker;
  },
};
