import { toText } from '../values/to-text';

/** A tag on an event that filters and layouts can use. Create markers with `MarkerManager.getMarker`. */
export class Marker {
  #parents: readonly Marker[] = [];

  constructor(readonly name: string) {}

  get parents(): readonly Marker[] {
    return this.#parents;
  }

  getName(): string {
    return this.name;
  }

  /** Returns a copy of the list of parents. As in Log4j, the result is null if there are none. */
  getParents(): Marker[] | null {
    return this.hasParents() ? [...this.#parents] : null;
  }

  hasParents(): boolean {
    return this.#parents.length > 0;
  }

  /** Replaces the parents. A parent that would create a cycle is ignored. */
  setParents(...parents: (Marker | string)[]): this {
    this.#parents = parents.map(toMarker).filter((parent) => !parent.isInstanceOf(this));
    return this;
  }

  /** Removes a parent. Returns false if it was not a parent of this marker. */
  remove(parent: Marker | string): boolean {
    const before = this.#parents;
    this.#parents = before.filter(({ name }) => name !== nameOf(parent));
    return this.#parents.length < before.length;
  }

  /** Adds parents. A marker that is already an ancestor, or that would create a cycle, is ignored. */
  addParents(...parents: (Marker | string)[]): this {
    for (const parent of parents.map(toMarker)) {
      if (!this.isInstanceOf(parent) && !parent.isInstanceOf(this)) this.#parents = [...this.#parents, parent];
    }
    return this;
  }

  /** Returns whether this marker is `marker` or one of its descendants. */
  isInstanceOf(marker: Marker | string): boolean {
    const name = nameOf(marker);
    if (this.name === name) return true;
    for (const parent of this.#parents) if (parent.isInstanceOf(name)) return true;
    return false;
  }

  /** Markers with the same name are equal, even if they are different objects because of `MarkerManager.clear`. */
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
 * Creates and looks up markers. Each name has one marker.
 * @example
 * const UPDATE = MarkerManager.getMarker('SQL_UPDATE').addParents(MarkerManager.getMarker('SQL'));
 */
export const MarkerManager = {
  getMarker(name: string): Marker {
    // Layouts and filters assume that the name is a string, but a JavaScript caller may pass anything.
    if (typeof name !== 'string') name = toText(name);
    let marker = markers.get(name);
    if (!marker) markers.set(name, (marker = new Marker(name)));
    return marker;
  },
  /** Returns whether a marker with this name has been created. */
  exists(name: string): boolean {
    return markers.has(name);
  },
  /** Removes all markers from the registry. Existing Marker objects keep working. */
  clear(): void {
    markers.clear();
  },
};
