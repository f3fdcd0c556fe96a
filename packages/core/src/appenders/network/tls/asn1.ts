import type Forge from 'node-forge';
import { lazyModule } from '../../../platform/lazy-module';

export const loadForge = lazyModule('node-forge', () => require('node-forge') as typeof Forge);

/** A parsed ASN.1 value. Each accessor throws if the value does not have the expected shape. */
export class Asn1 {
  private constructor(private readonly node: Forge.asn1.Asn1) {}

  static parse(bytes: Buffer): Asn1 {
    return new Asn1(loadForge().asn1.fromDer(bytes.toString('latin1'), false));
  }

  get children(): Asn1[] {
    if (!Array.isArray(this.node.value)) throw new Error('its structure is damaged');
    return this.node.value.map((child) => new Asn1(child));
  }

  /** Follows a path of child indexes. */
  at(...path: number[]): Asn1 {
    return path.reduce<Asn1>((parent, index) => {
      const child = parent.children[index];
      if (!child) throw new Error('its structure is damaged');
      return child;
    }, this);
  }

  get isConstructed(): boolean {
    return this.node.constructed;
  }

  /** The content of an octet string, which BER allows to come in pieces. */
  get bytes(): Buffer {
    const { value } = this.node;
    return typeof value === 'string'
      ? Buffer.from(value, 'latin1')
      : Buffer.concat(this.children.map((piece) => piece.bytes));
  }

  get oid(): string {
    const { asn1, util } = loadForge();
    return asn1.derToOid(util.createBuffer(this.bytes.toString('latin1')));
  }

  get integer(): number {
    return Number.parseInt(this.bytes.toString('hex'), 16);
  }

  toDer(): Buffer {
    return Buffer.from(loadForge().asn1.toDer(this.node).getBytes(), 'latin1');
  }
}
