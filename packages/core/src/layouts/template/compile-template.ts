import type { LogEvent } from '../../events/log-event';
import type { JsonNode, JsonObject } from '../../text/json-node';
import { writeJson } from '../../messages/write-json';
import { flattenMembers } from './flatten-members';
import { concatenate, readsOf, type ComputedPiece, type Piece } from './pieces';
import { ABSENT, constant, type Resolver, type TemplateSettings, type ResolverSet } from './resolver';
import { ResolverOptions } from './resolver-options';

export interface Member<T> extends Resolver<T> {
  /** The key, escaped. */
  readonly name: string;
  readonly present?: (subject: T) => boolean;
}

export class TemplateCompiler<T> {
  constructor(
    readonly resolverSet: ResolverSet<T>,
    readonly settings: TemplateSettings,
  ) {}

  /** Compiles a node that must give one JSON value. */
  value(node: JsonNode, jsonPath = '$'): Resolver<T> {
    const resolver = this.#compile(node, jsonPath);
    if (resolver.flattening) throw new Error(`at ${jsonPath}, "flatten" works only for a member of an object`);
    return resolver;
  }

  #compile(node: JsonNode, jsonPath: string): Resolver<T> {
    const { resolverSet, settings } = this;
    if (node === null) return ABSENT;
    if (typeof node === 'string' && node.includes('${')) return resolverSet.lookUp(node, settings);
    if (Array.isArray(node)) return this.#array(node, jsonPath);
    if (!(node instanceof Map)) return constant(writeJson(node, settings.escape));
    if (!node.has('$resolver')) return this.#object(node, jsonPath);
    const options = new ResolverOptions(node, jsonPath);
    return resolverSet.resolvers.get(options.oneOf('$resolver', [...resolverSet.resolvers.keys()]))!(options, settings);
  }

  #array(items: readonly JsonNode[], jsonPath: string): Resolver<T> {
    if (items.length === 0) return { pieces: ['[]'], present: false };
    const pieces = items.flatMap((item, index) => [
      index ? ',' : '[',
      ...this.value(item, `${jsonPath}[${index}]`).pieces,
    ]);
    return { pieces: [...pieces, ']'] };
  }

  #object(node: JsonObject, jsonPath: string): Resolver<T> {
    const declared = [...node].flatMap(([key, child]): Member<T>[] => {
      const { present, ...resolver } = this.#compile(child, `${jsonPath}.${key}`);
      return present === false ? [] : [{ ...resolver, present, name: this.settings.escape(key) }];
    });
    // The casts are safe because only event resolvers can flatten; other members pass through unchanged.
    const members = flattenMembers(declared as Member<LogEvent>[]) as Member<T>[];
    if (members.length === 0) return { pieces: ['{}'], present: false };

    const firstFixed = members.findIndex(({ present }) => !present);
    if (firstFixed < 0) {
      return {
        pieces: ['{', withoutFirstComma(members, ''), '}'],
        present: (subject) => members.some(({ present }) => present!(subject)),
      };
    }
    // After the first member that is always present, the position of every comma is known at load time.
    const { name, pieces } = members[firstFixed]!;
    const before = firstFixed > 0 ? [withoutFirstComma(members.slice(0, firstFixed), ',')] : [];
    return {
      pieces: ['{', ...before, `"${name}":`, ...pieces, ...members.slice(firstFixed + 1).flatMap(afterComma), '}'],
    };
  }
}

function afterComma<T>({ name, pieces, present, flattening }: Member<T>): readonly Piece<T>[] {
  if (flattening) return pieces;
  const whole = [`,"${name}":`, ...pieces];
  if (!present) return whole;
  const render = concatenate(whole);
  return [{ reads: readsOf(pieces), render: (subject) => (present(subject) ? render(subject) : '') }];
}

function withoutFirstComma<T>(members: readonly Member<T>[], end: string): ComputedPiece<T> {
  const pieces = members.flatMap(afterComma);
  const renderAll = concatenate(pieces);
  return {
    reads: readsOf(pieces),
    render(subject) {
      const text = renderAll(subject);
      return text && text.slice(1) + end;
    },
  };
}
