import type { ChildKind, ChildOf } from './kinds';

/** The declaration of child elements of one kind, which gives `create` a `T`. */
export interface Slot<T> {
  readonly kind: string;
  readonly description: string;
  readonly many: boolean;
  readonly required: boolean;
  /** Never set: it carries the type. */
  readonly value?: T;
}

/** At most one child of this kind. As in Log4j, the first counts and others are reported. */
export function optional<K extends ChildKind>(kind: K, description: string): Slot<ChildOf<K> | undefined> {
  return { kind, description, many: false, required: false };
}

/** Exactly one. Without it, the parent is left out with an error. */
export function one<K extends ChildKind>(kind: K, description: string): Slot<ChildOf<K>> {
  return { kind, description, many: false, required: true };
}

/** Any number, in the file's order. */
export function many<K extends ChildKind>(kind: K, description: string): Slot<ChildOf<K>[]> {
  return { kind, description, many: true, required: false };
}
