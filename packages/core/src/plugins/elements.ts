import type { ChildKind, ChildOf } from './kinds';

/** The declaration of the child elements of one kind. `T` is the type of the value that `create` receives. */
export interface Slot<T> {
  readonly kind: string;
  readonly description: string;
  readonly many: boolean;
  readonly required: boolean;
  /** This is never set. It only carries the type `T`. */
  readonly value?: T;
}

/** Declares at most one child of this kind. As in Log4j, the first is used and any others are reported. */
export function optional<K extends ChildKind>(kind: K, description: string): Slot<ChildOf<K> | undefined> {
  return { kind, description, many: false, required: false };
}

/** Declares exactly one child of this kind. Without it, the parent is reported and left out. */
export function one<K extends ChildKind>(kind: K, description: string): Slot<ChildOf<K>> {
  return { kind, description, many: false, required: true };
}

/** Declares any number of children of this kind. `create` receives them in the order in which they are written. */
export function many<K extends ChildKind>(kind: K, description: string): Slot<ChildOf<K>[]> {
  return { kind, description, many: true, required: false };
}
