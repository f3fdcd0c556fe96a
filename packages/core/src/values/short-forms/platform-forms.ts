import { tagOf } from '../value-kinds';
import { headersForm, parametersForm } from './named-values';
import { MASK, shortened, urlWithoutSecrets } from './strings';

/** A typed array up to this length, such as a vector or a colour, prints its numbers. Keys and bodies are longer. */
const MAX_NUMBERS = 10;

const bytes = (name: string, count: number): string => `[${name} of ${count} ${count === 1 ? 'byte' : 'bytes'}]`;

/** The short form of binary data, a URL, a promise or one of fetch's classes; undefined for anything else. */
export function platformForm(value: object): unknown {
  const tag = tagOf(value);
  if (typeof tag !== 'string') return undefined;
  if (ArrayBuffer.isView(value)) return viewForm(value, tag);
  switch (tag) {
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
      return bytes(tag, (value as ArrayBuffer).byteLength);
    case 'Blob':
    case 'File':
      return bytes('name' in value ? `File ${shortened(String(value.name))}` : tag, (value as Blob).size);
    case 'URL':
      return urlWithoutSecrets((value as URL).href) + ((value as URL).search && `?${MASK}`);
    case 'Request':
      return { method: (value as Request).method, url: urlWithoutSecrets((value as Request).url) };
    case 'Response': {
      const { status, url } = value as Response;
      return url ? { status, url: urlWithoutSecrets(url) } : { status };
    }
    case 'Headers':
      return headersForm(value as Headers);
    case 'URLSearchParams':
    case 'FormData':
      return parametersForm(value as URLSearchParams);
    // Inspecting a promise shows the stores of AsyncLocalStorage, which Node keeps on it.
    case 'Promise':
    case 'ReadableStream':
    case 'WritableStream':
      return `[${tag}]`;
    default:
      return undefined;
  }
}

function viewForm(view: ArrayBufferView, tag: string): string | undefined {
  if ('readUInt8' in view) return bytes('Buffer', view.byteLength);
  if (!('length' in view)) return bytes(tag, view.byteLength);
  return (view.length as number) > MAX_NUMBERS ? `[${tag} of ${String(view.length)} items]` : undefined;
}
