import { Level } from '@decaflog/core';
import type { Report } from '@decaflog/core/status';
import { MAX_ENTITY_CHARACTERS, MAX_ENTITY_DEPTH } from '../limits';
import type { SourceText } from '../source-text';

const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const REFERENCE = /&(?:(#\d+|#x[0-9a-fA-F]+|[^\s&;<>#"'=]+);)?/g;

/** The entities of one XML file. */
export class Entities {
  /** The declared entities by name. The value is undefined for an external entity. */
  readonly #declared = new Map<string, string | undefined>();
  readonly #reported = new Set<string>();
  readonly #source: SourceText;
  readonly #report: Report;
  #expanded = 0;
  /** The DOCTYPE refers to declarations that are not loaded, so an unknown entity may be one of those. */
  incomplete = false;

  constructor(source: SourceText, report: Report) {
    this.#source = source;
    this.#report = report;
  }

  /**
   * Character references are expanded now, and other references when the entity is used. The first declaration of a
   * name wins.
   */
  declare(name: string, value: string | undefined, offset: number): void {
    const text = value?.replace(/&(#\d+|#x[0-9a-fA-F]+);/g, (_, code: string) => this.#character(code, offset));
    if (!this.#declared.has(name)) this.#declared.set(name, text);
  }

  /**
   * Expands the references in `raw`, which starts at `offset`. In an attribute, a literal line break or tab becomes a
   * space.
   */
  decode(raw: string, offset: number, place: 'attribute' | 'text', open: readonly string[] = []): string {
    const text = place === 'attribute' ? raw.replace(/[\t\n\r]/g, ' ') : raw;
    if (!text.includes('&')) return text;
    return text.replace(REFERENCE, (_, name: string | undefined, index: number) => {
      const at = open.length ? offset : offset + index;
      if (name === undefined) throw this.#source.errorAt(at, '"&" starts an entity; write &amp; for the character');
      if (name[0] === '#') return this.#character(name, at);
      return PREDEFINED.get(name) ?? this.#expand(name, at, place, open);
    });
  }

  #expand(name: string, offset: number, place: 'attribute' | 'text', open: readonly string[]): string {
    const fail = (message: string): Error => this.#source.errorAt(offset, message);
    // A password with an "&" and a ";" in it reads as an entity.
    const entity = (): string =>
      this.#declared.has(name) || !this.#source.mayBeSecret(offset) ? `the entity &${name};` : 'the entity here';
    const leaveOut = (reason: string): string => {
      if (!this.#reported.has(name))
        this.#report(Level.WARN, `${entity()} is left out: ${reason}`, this.#source.positionAt(offset));
      this.#reported.add(name);
      return '';
    };
    const value = this.#declared.get(name);
    if (value === undefined) {
      if (this.#declared.has(name) || this.incomplete)
        return leaveOut('external entities are never loaded; use XInclude');
      throw fail(`${entity()} is not declared; write the character itself, or &amp; for "&"`);
    }
    if (place === 'text') return leaveOut('as in Log4j, a declared entity counts only in an attribute');
    if (open.includes(name)) throw fail(`the entity &${name}; refers to itself`);
    if (open.length >= MAX_ENTITY_DEPTH) throw fail(`entities are nested deeper than the limit of ${MAX_ENTITY_DEPTH}`);
    if ((this.#expanded += value.length) > MAX_ENTITY_CHARACTERS)
      throw fail(`entities expand to more than the limit of ${MAX_ENTITY_CHARACTERS} characters`);
    if (value.includes('<')) throw fail(`the entity &${name}; holds a "<", which an attribute may not`);
    return this.decode(value, offset, place, [...open, name]);
  }

  #character(reference: string, offset: number): string {
    const code = Number(reference[1] === 'x' ? `0${reference.slice(1)}` : reference.slice(1));
    if (code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return String.fromCodePoint(code);
    const shown = this.#source.mayBeSecret(offset) ? 'the reference here' : `&${reference};`;
    throw this.#source.errorAt(offset, `${shown} is not a character`);
  }
}
