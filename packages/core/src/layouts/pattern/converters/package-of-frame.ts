import { fileURLToPath } from 'node:url';
import { fs } from '../../../platform/file-system';
import type { Frame } from '../../stack-trace';

const MAX_PACKAGES = 1000;
const suffixes = new Map<string, string>();

/** ` [name:version]` for a frame in node_modules, where Log4j names the jar. Empty for any other frame. */
export function packageSuffix({ path }: Frame): string {
  const folder = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+(?=[\\/])/.exec(path)?.[0];
  if (!folder) return '';
  let suffix = suffixes.get(folder);
  if (suffix === undefined) {
    if (suffixes.size >= MAX_PACKAGES) suffixes.clear();
    suffixes.set(folder, (suffix = readSuffix(folder)));
  }
  return suffix;
}

function readSuffix(folder: string): string {
  try {
    const manifest = `${folder.startsWith('file:') ? fileURLToPath(folder) : folder}/package.json`;
    const { name, version } = JSON.parse(fs.readFileSync(manifest, 'utf8')) as Record<string, unknown>;
    return ` [${name ?? '?'}:${version ?? '?'}]`;
  } catch {
    return '';
  }
}
