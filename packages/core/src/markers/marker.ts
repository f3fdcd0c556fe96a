import { toText } from '../values/to-text';

/** A tag on an event, for filters and layouts. Get one from `MarkerManager`. */
export class Marker {
  #parents: readonly Marker[] = [];

  constructor(readonly name: string) {}

  get parents(): readonly Marker[] {
    return this.#parents;
  }

  getName(): string {
    return this.name;
  }

  /** A copy of the parents. As in Log4j, it is null if there are none. */
  getParents(): Marker[] | null {
    return this.hasParents() ? [...this.#parents] : null;
  }

  hasParents(): boolean {
    return this.#parents.length > 0;
  }

  /** Replaces the parents. Skips one that would close a loop. */
  setParents(...parents: (Marker | string)[]): this {
    this.#parents = parents.map(toMarker).filter((parent) => !parent.isInstanceOf(this));
    return this;
  }

  /** Takes one of the parents away, and returns whether it was one. */
  remove(parent: Marker | string): boolean {
    const before = this.#parents;
    this.#parents = before.filter(({ name }) => name !== nameOf(parent));
    return this.#parents.length < before.length;
  }

  /** Skips a parent that this marker already has, or that would close a loop. */
  addParents(...parents: (Marker | string)[]): this {
    for (const parent of parents.map(toMarker)) {
      if (!this.isInstanceOf(parent) && !parent.isInstanceOf(this)) this.#parents = [...this.#parents, parent];
    }
    return this;
  }

  /** Whether this is `marker` or descends from it. */
  isInstanceOf(marker: Marker | string): boolean {
    const name = nameOf(marker);
    if (this.name === name) return true;
    for (const parent of this.#parents) if (parent.isInstanceOf(name)) return true;
    return false;
  }

  /** Markers of one name are equal, also if `MarkerManager.clear` has made them two objects. */
  equals(other: unknown): boolean {
    return other instanceof Marker && other.name === this.name;
  }

  toString(): string {
    return this.#parents.length ? `${this.name}[ ${this.#parents.join(', ')} ]` : this.name;
  }
}

const nameOf = (marker: Marker | string): string => (typeof marker === 'string' ? marker : marker.name);

const toMarker = (given: Marker | string): Marker => (given instanceof Marker ? given : MarkerManager.getMarker(given));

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
  /** Whether `getMarker` has been asked for that name. */
  exists(name: string): boolean {
    return markers.has(name);
  },
  /** Forgets all markers. Those that callers hold keep working. */
  clear(): void {
    markers.clear();
  },
};
