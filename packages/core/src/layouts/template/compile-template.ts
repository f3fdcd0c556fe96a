import type { LogEvent } from '../../events/log-event';
import type { JsonNode, JsonObject } from '../../text/json-node';
import { writeJson } from '../../messages/write-json';
import { flattenMembers } from './flatten-members';
import { concatenate, readsOf, type Part, type Piece } from './pieces';
import { ABSENT, constant, type Resolver, type TemplateSettings, type Vocabulary } from './resolver';
import { ResolverOptions } from './resolver-options';

export interface Member<T> extends Resolver<T> {
  /** The key, escaped. */
  readonly name: string;
  readonly present?: (subject: T) => boolean;
}

export class TemplateCompiler<T> {
  constructor(
    readonly vocabulary: Vocabulary<T>,
    readonly settings: TemplateSettings,
  ) {}

  /** Compiles a node that must give one JSON value. */
  value(node: JsonNode, place = '$'): Resolver<T> {
    const resolver = this.#compile(node, place);
    if (resolver.flattening) throw new Error(`at ${place}, "flatten" works only for a member of an object`);
    return resolver;
  }

  #compile(node: JsonNode, place: string): Resolver<T> {
    const { vocabulary, settings } = this;
    if (node === null) return ABSENT;
    if (typeof node === 'string' && node.includes('${')) return vocabulary.lookUp(node, settings);
    if (Array.isArray(node)) return this.#array(node, place);
    if (!(node instanceof Map)) return constant(writeJson(node, settings.escape));
    if (!node.has('$resolver')) return this.#object(node, place);
    const options = new ResolverOptions(node, place);
    return vocabulary.resolvers.get(options.oneOf('$resolver', [...vocabulary.resolvers.keys()]))!(options, settings);
  }

  #array(items: readonly JsonNode[], place: string): Resolver<T> {
    if (items.length === 0) return { pieces: ['[]'], present: false };
    const pieces = items.flatMap((item, index) => [
      index ? ',' : '[',
      ...this.value(item, `${place}[${index}]`).pieces,
    ]);
    return { pieces: [...pieces, ']'] };
  }

  #object(node: JsonObject, place: string): Resolver<T> {
    const declared = [...node].flatMap(([key, child]): Member<T>[] => {
      const { present, ...resolver } = this.#compile(child, `${place}.${key}`);
      return present === false ? [] : [{ ...resolver, present, name: this.settings.escape(key) }];
    });
    // Only the resolvers of events flatten.
    const members = flattenMembers(declared as Member<LogEvent>[]) as Member<T>[];
    if (members.length === 0) return { pieces: ['{}'], present: false };

    const firstFixed = members.findIndex(({ present }) => !present);
    if (firstFixed < 0) {
      return {
        pieces: ['{', withoutFirstComma(members, ''), '}'],
        present: (subject) => members.some(({ present }) => present!(subject)),
      };
    }
    // From the first member that is always there, the commas are known at load.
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

function withoutFirstComma<T>(members: readonly Member<T>[], end: string): Part<T> {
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
