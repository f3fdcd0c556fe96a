import type { Appender } from '../appenders/appender';
import type { AppenderHandle } from '../appenders/appender-handle';
import type { Filter } from '../filters/filter';
import type { Layout } from '../layouts/layout';
import type { Converter } from '../layouts/pattern/converter';
import type { Lookup } from '../lookups/lookup';

/** The kinds that users' plugins may have, and what `create` returns for each. */
export interface Products {
  filter: Filter;
  appender: Appender;
  layout: Layout;
  converter: Converter;
  lookup: Lookup;
}

declare const product: unique symbol;

/** A further kind of element, whose plugins make a `T`. */
export type Kind<T> = string & { readonly [product]: T };

export const defineKind = <T>(name: string): Kind<T> => name as Kind<T>;

export type AnyKind = keyof Products | Kind<unknown>;

export type ProductOf<K> = K extends Kind<infer T> ? T : K extends keyof Products ? Products[K] : never;

/** What a parent receives: an appender comes with its name and filter around it. */
export type ChildOf<K> = K extends Kind<infer T> ? T : K extends 'appender' ? AppenderHandle : ProductOf<K>;
