import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { currentFolder } from '../../platform/working-folder';
import type { Frame } from '../stack-trace';
import { oneLine } from './safe-text';
import type { Paint } from './styles';

const LIBRARY = /^node:|(^|[\\/])node_modules[\\/]/;

/** Formats a stack frame. Application frames are highlighted, and frames of Node or of a library are dimmed. */
export function frameLine(frame: Frame, paint: Paint): string {
  const file = shortPath(frame.path);
  const start = frame.text.lastIndexOf(frame.path);
  const call = oneLine(frame.text.slice(0, start));
  const end = oneLine(frame.text.slice(start + frame.path.length));
  // Built-in functions such as `Array.map` have no file.
  if (file === '' || LIBRARY.test(file)) return paint(`at ${call}${oneLine(file)}${end}`, 'dim');
  return `${paint('at', 'dim')} ${call}${paint(oneLine(file), 'bold')}${end}`;
}

/** Makes a path relative if it is inside the working folder. Terminals and editors can open that form. */
function shortPath(place: string): string {
  const file = place.startsWith('file:') ? pathOfUrl(place) : place;
  const folder = currentFolder() + path.sep;
  return file.startsWith(folder) ? file.slice(folder.length) : file;
}

function pathOfUrl(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    return url;
  }
}
