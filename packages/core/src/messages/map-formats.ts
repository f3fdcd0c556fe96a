import type { ContextData } from '@decaflog/context';
import { escapeXml } from '../text/escape-markup';
import { escapeJsonControls } from '../text/escape-json';
import { MemberLabels, NOTHING, UNQUOTED } from '../text/member-labels';
import { entriesNode, writeJson } from './write-json';
import { toText } from '../values/to-text';

export function joinEntries(
  { keys, values }: ContextData,
  separator: string,
  print: (key: string, text: string) => string,
): string {
  let text = '';
  for (let index = 0; index < keys.length; index++)
    text += (index === 0 ? '' : separator) + print(keys[index]!, toText(values[index]));
  return text;
}

export const quotedEntry = (key: string, text: string): string => `${key}="${text}"`;

const xmlEntry = (key: string, text: string): string => `  <Entry key="${escapeXml(key)}">${escapeXml(text)}</Entry>\n`;

const labels = new MemberLabels({
  open: '{',
  separator: ', ',
  close: '}',
  empty: '{}',
  quote: '',
  label: (key) => `${key}=`,
});

function unquotedEntries({ keys, values }: ContextData): string {
  let text = '';
  for (let index = 0; index < keys.length; index++)
    text = text + labels.before(keys[index]!, index === 0 ? NOTHING : UNQUOTED, false) + toText(values[index]);
  return text + labels.end(keys.length === 0 ? NOTHING : UNQUOTED);
}

/** The forms that `%m{…}` can ask of a MapMessage. */
export const MAP_FORMATS = {
  XML: (data: ContextData) => `<Map>\n${joinEntries(data, '', xmlEntry)}</Map>`,
  JSON: (data: ContextData) => writeJson(entriesNode(data), escapeJsonControls),
  JAVA: (data: ContextData) => `{${joinEntries(data, ', ', quotedEntry)}}`,
  JAVA_UNQUOTED: unquotedEntries,
};

/** The first of `wanted` that is one of `known`, in any letter case. */
export function firstFormat<T extends string>(wanted: readonly string[], known: readonly T[]): T | undefined {
  return wanted.map((name) => name.toUpperCase() as T).find((name) => known.includes(name));
}
