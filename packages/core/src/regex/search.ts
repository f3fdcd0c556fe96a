// A backtracking matcher that tries each step at most once at each place of a text, and so takes linear time.
//
// Without back-references, whether the rest of an expression matches depends only on the step and the place. So a
// table keeps a bit for each place and each step where paths meet, and a path that comes to a set bit ends there: an
// earlier path has failed from it. Three things keep that true.
// - A match leaves bits on its own path. The next search starts at its end, so only the bits there are cleared.
// - A look-around or atomic group that matches clears the bits on its path. Where no more is asked than whether it
//   matches, they stay, and a second table tells that they are successes.
// - A turn of a repetition may not end where it began, so until it has moved on it neither reads nor sets a bit.
import { TURN_START, type Program, type Step } from './program';

const FAILED = -1;

/** One bit for each row and each place in a text. */
class PlaceTable {
  readonly #rows: (Uint8Array | undefined)[];
  readonly #bytes: number;

  constructor(rows: number, length: number) {
    this.#rows = new Array<undefined>(rows).fill(undefined);
    this.#bytes = (length >> 3) + 1;
  }

  has(row: number, at: number): boolean {
    const bits = this.#rows[row];
    return bits !== undefined && (bits[at >> 3]! & (1 << (at & 7))) !== 0;
  }

  /** False if it was set already. */
  add(row: number, at: number): boolean {
    const bits = (this.#rows[row] ??= new Uint8Array(this.#bytes));
    const before = bits[at >> 3]!;
    return (bits[at >> 3] = before | (1 << (at & 7))) !== before;
  }

  delete(row: number, at: number): void {
    const bits = this.#rows[row];
    if (bits !== undefined) bits[at >> 3]! &= ~(1 << (at & 7));
  }
}

/** The place one character back, which is two code units for a surrogate pair. */
export const placeBefore = (text: string, at: number): number =>
  at > 1 && text.codePointAt(at - 2)! > 0xffff ? at - 2 : at - 1;

/** The matches of one program in one text, from left to right. */
export class Search {
  /** Where each group of the latest match starts and ends. The end is -1 if the group took no part. */
  readonly marks: number[];
  readonly #program: Program;
  readonly #text: string;
  readonly #tried: PlaceTable;
  readonly #succeeded: PlaceTable;
  /**
   * Frames of three numbers. One for a step has its id, the place where it began, and the place that a run has reached.
   * One that restores a mark has `~mark` and its earlier value.
   */
  #stack = new Int32Array(15);
  #top = 0;

  constructor(program: Program, text: string, groups: number) {
    this.#program = program;
    this.#text = text;
    this.marks = new Array<number>(2 * groups).fill(-1);
    this.#tried = new PlaceTable(program.rows, text.length);
    this.#succeeded = new PlaceTable(program.rows, text.length);
  }

  /** The end of the match that starts at `at`, or -1. `at` must not be before the end of the previous match. */
  matchAt(at: number): number {
    this.#top = 0;
    this.marks.fill(-1);
    const end = this.#match(this.#program.start, at, false);
    if (end !== FAILED) for (let row = 0; row < this.#program.rows; row++) this.#tried.delete(row, end);
    return end;
  }

  /** `nested` is for the body of a look-around or atomic group, whose whole path must stay on the stack. */
  #match(step: Step, at: number, nested: boolean): number {
    const [text, marks, base] = [this.#text, this.marks, this.#top];
    for (;;) {
      let next = step.next!;
      switch (step.operation) {
        case 'read':
          at = step.probe!.after(text, at);
          break;
        case 'readBack':
          at = placeBefore(text, at);
          if (at >= 0 && step.probe!.after(text, at) === FAILED) at = FAILED;
          break;
        case 'fork':
          if (!this.#mayMatch(next, at)) next = step.other!;
          else if (this.#mayMatch(step.other!, at)) {
            // No failure will get past this choice, so a repetition that ends the expression needs no growing stack.
            if (!nested && step.other!.certain) this.#top = 0;
            this.#push(step.id, at, at);
          }
          break;
        case 'join':
        case 'greedyRun':
        case 'lazyRun': {
          const start = at;
          if (marks[TURN_START] !== at) {
            if (nested && this.#succeeded.has(step.index, at)) return at;
            if (!this.#tried.add(step.index, at)) at = FAILED;
          }
          if (at === FAILED) break;
          if (step.operation === 'greedyRun') at = this.#endOfRun(step, at);
          if (nested || at > start || step.operation === 'lazyRun') this.#push(step.id, start, at);
          if (nested && step.operation === 'greedyRun' && this.#leadsToSuccess(step, at)) return at;
          break;
        }
        case 'mark':
        case 'unmark':
          this.#setMark(step.index, step.operation === 'mark' ? at : -1, base);
          break;
        case 'progress':
          if (marks[TURN_START] === at) at = FAILED;
          break;
        case 'accept':
          return at;
        default:
          at = this.#matchNested(step, at);
      }
      step = next;

      while (at === FAILED) {
        if (this.#top === base) return FAILED;
        const frame = this.#top - 3;
        const stack = this.#stack;
        const choice = stack[frame]! < 0 ? undefined : this.#program.steps[stack[frame]!]!;
        if (choice?.operation === 'greedyRun' || choice?.operation === 'lazyRun') {
          const [start, end] = [stack[frame + 1]!, stack[frame + 2]!];
          at = choice.operation === 'greedyRun' ? this.#shorten(choice, start, end) : this.#lengthen(choice, end);
          if (at !== FAILED) stack[frame + 2] = at;
          if (at !== FAILED && nested && this.#succeeded.has(choice.index, at) && at > start) return at;
          if (at === FAILED) this.#top = frame;
          step = choice.next!;
        } else {
          this.#unwind(frame);
          if (choice?.operation === 'fork') [step, at] = [choice.other!, stack[frame + 1]!];
        }
      }
    }
  }

  #mayMatch({ guards }: Step, at: number): boolean {
    if (guards === undefined) return true;
    for (let index = 0; index < guards.length; index++)
      if (guards[index]!.after(this.#text, at) !== FAILED) return true;
    return false;
  }

  /** How far a run gets before its characters end or it comes to a place that has been tried. */
  #endOfRun({ probe, index }: Step, at: number): number {
    for (;;) {
      const next = probe!.after(this.#text, at);
      if (next === FAILED || !this.#tried.add(index, next)) return at;
      at = next;
    }
  }

  #leadsToSuccess({ probe, index }: Step, at: number): boolean {
    const next = probe!.after(this.#text, at);
    return next !== FAILED && this.#succeeded.has(index, next);
  }

  #shorten(run: Step, start: number, end: number): number {
    do end = placeBefore(this.#text, end);
    while (end >= start && !this.#mayMatch(run.next!, end));
    return end >= start ? end : FAILED;
  }

  #lengthen({ probe, index, next }: Step, end: number): number {
    for (;;) {
      end = probe!.after(this.#text, end);
      if (end === FAILED || this.#succeeded.has(index, end)) return end;
      if (!this.#tried.add(index, end)) return FAILED;
      if (this.#mayMatch(next!, end)) return end;
    }
  }

  /** The place at which to go on after a look-around or an atomic group. */
  #matchNested({ operation, other }: Step, at: number): number {
    const [base, turnStart] = [this.#top, this.marks[TURN_START]!];
    this.marks[TURN_START] = -1;
    const end = this.#match(other!, at, true);
    if (end !== FAILED) this.#closePath(base, operation === 'look' || operation === 'lookNot');
    if (operation === 'lookNot') this.#unwind(base);
    this.marks[TURN_START] = turnStart;
    if (operation === 'atomic') return end;
    return (end === FAILED) === (operation === 'lookNot') ? at : FAILED;
  }

  /** Drops the choices on a path that has matched, and keeps the frames that restore its groups. */
  #closePath(base: number, remembers: boolean): void {
    const stack = this.#stack;
    let kept = base;
    for (let frame = base; frame < this.#top; frame += 3) {
      const id = stack[frame]!;
      if (id < ~TURN_START) {
        stack.copyWithin(kept, frame, frame + 3);
        kept += 3;
      }
      const step = id < 0 ? undefined : this.#program.steps[id]!;
      if (step === undefined || step.operation === 'fork') continue;
      for (let at = stack[frame + 1]!; at <= stack[frame + 2]!; at++) {
        // A success stays among the tried places, so that a run stops before it.
        if (remembers) this.#succeeded.add(step.index, at);
        else this.#tried.delete(step.index, at);
      }
    }
    this.#top = kept;
  }

  #setMark(mark: number, value: number, base: number): void {
    // Only the value at the latest choice is ever needed again.
    let frame = this.#top - 3;
    while (frame >= base && this.#stack[frame]! < 0 && this.#stack[frame] !== ~mark) frame -= 3;
    if (frame < base || this.#stack[frame] !== ~mark) this.#push(~mark, this.marks[mark]!, 0);
    this.marks[mark] = value;
  }

  /** Removes the frames from `base` on, and restores their marks. */
  #unwind(base: number): void {
    while (this.#top > base) {
      const id = this.#stack[(this.#top -= 3)]!;
      if (id < 0) this.marks[~id] = this.#stack[this.#top + 1]!;
    }
  }

  #push(id: number, first: number, second: number): void {
    if (this.#top === this.#stack.length) {
      const larger = new Int32Array(2 * this.#top);
      larger.set(this.#stack);
      this.#stack = larger;
    }
    this.#stack[this.#top++] = id;
    this.#stack[this.#top++] = first;
    this.#stack[this.#top++] = second;
  }
}
