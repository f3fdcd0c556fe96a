import type { BigIntStats } from 'node:fs';
import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { isNoteFolder, NoteFolder } from './note-folder';
import type { Claim } from './lock-entries';
import { addFinding, Survey, type Findings } from './survey';

const MAX_SURVEYS = 1000;
const FOLDERS_PER_PAUSE = 50;

interface Hold {
  readonly notes: NoteFolder;
  readonly claim: Claim;
}

const surveys = new Map<string, Survey<Hold>>();

/**
 * A living writer, other than `ownWriter`, that has posted a hold on the file, which is a real path. The notes of an
 * appender without a `fileName` may lie in any folder above it.
 */
export function* findHolder(file: string, stats: BigIntStats, ownWriter?: string): Generator<void, string | undefined> {
  const stands = ({ notes, claim }: Hold): boolean =>
    claim.writer !== ownWriter && notes.has(claim.name) && notes.stands(claim);
  for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
    const hold = yield* surveyOf(folder).find(String(stats.ino), Number(stats.mtimeMs), stands);
    if (hold) return hold.claim.writer;
    // On another file system, the same inode is another file.
    if (folder === path.dirname(folder) || deviceOf(path.dirname(folder)) !== deviceOf(folder)) return undefined;
  }
}

function surveyOf(folder: string): Survey<Hold> {
  let survey = surveys.get(folder);
  if (survey) return survey;
  if (surveys.size >= MAX_SURVEYS) surveys.clear();
  surveys.set(folder, (survey = new Survey(() => listHolds(folder))));
  return survey;
}

/** By inode. */
function* listHolds(folder: string): Generator<void, Findings<Hold>> {
  const findings: Findings<Hold> = new Map();
  let count = 0;
  for (const name of noteFoldersIn(folder)) {
    if (++count % FOLDERS_PER_PAUSE === 0) yield;
    const notes = new NoteFolder(path.join(folder, name));
    for (const claim of notes.holds()) addFinding(findings, claim.about, { notes, claim });
  }
  return findings;
}

/** None if the folder cannot be read. */
export function noteFoldersIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).filter(isNoteFolder);
  } catch {
    return [];
  }
}

function deviceOf(folder: string): number {
  try {
    return fs.statSync(folder).dev;
  } catch {
    return NaN;
  }
}
