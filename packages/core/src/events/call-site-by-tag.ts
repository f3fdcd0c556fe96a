// Finds the call site of a call that the source transform has tagged. V8 has its own rules for naming functions and
// receivers, which change between versions, so they are not imitated here. The first call with a tag and a type of
// receiver captures the stack, and later calls reuse the result.

import { types } from 'node:util';
import { captureCallSite, type CallSite, type EntryPoint } from './call-site';
import { ANONYMOUS, describeSite, stemOf } from './call-site-names';
import { readTag, type SiteTag } from './call-site-tags';

/** When this many tags are cached, the cache is cleared and starts again. */
const MAX_TAGS = 50_000;
/**
 * Only a capture shows the object that an arrow function was called on. Nearly all are called in one way only, so after
 * this many captures that agree, and none that does not, the class is taken to be constant.
 */
const CAPTURES_OF_HIDDEN_RECEIVER = 100;

/** An object, because V8 finds a constant string among its keys faster than in a Map. */
let finders = Object.create(null) as Record<string, SiteFinder | undefined>;
let tagCount = 0;

/** The call site for a tag. `entry` is the function that the tagged call has called. Never throws. */
export function siteOfTag(tag: string, receiver: unknown, entry: EntryPoint): CallSite | undefined {
  try {
    const finder = finders[tag] ?? addFinder(tag);
    return finder.constant ?? finder.find(receiver, entry);
  } catch {
    // The stack is about to overflow.
    return undefined;
  }
}

function addFinder(tag: string): SiteFinder {
  if (++tagCount % MAX_TAGS === 0) finders = Object.create(null) as typeof finders;
  return (finders[tag] = new SiteFinder(readTag(tag)));
}

/** The call site for one type of `this`, and how many more captures must agree before it is used without one. */
interface Candidate {
  readonly site: CallSite;
  capturesLeft: number;
}

class SiteFinder {
  /** Set while the call site is known to be the same for all receivers. */
  constant: CallSite | undefined;
  readonly #tag: SiteTag;
  #candidates: WeakMap<object, Candidate> | undefined;
  /** The site with the source's names for each captured one. Layouts cache their output by a site's identity. */
  #renamed: WeakMap<CallSite, CallSite> | undefined;
  #lastType: object | undefined;
  #lastSite: CallSite | undefined;

  constructor(tag: SiteTag) {
    const { receiver, className, methodName, fileName, lineNumber } = (this.#tag = tag);
    const isComplete = receiver === 'none' && methodName && fileName;
    this.constant = isComplete ? describeSite(className ?? null, methodName, fileName, lineNumber!) : undefined;
  }

  find(receiver: unknown, entry: EntryPoint): CallSite | undefined {
    const type = typeOf(receiver);
    if (type === this.#lastType) return this.#lastSite;
    const candidate = this.#candidates?.get(type);
    if (candidate?.capturesLeft === 0) {
      this.#lastType = type;
      return (this.#lastSite = candidate.site);
    }
    const site = this.#capture(receiver, entry);
    if (site && candidate) candidate.capturesLeft = site === candidate.site ? candidate.capturesLeft - 1 : Infinity;
    else if (site) this.#addCandidate(type, site, entry);
    return site;
  }

  #capture(receiver: unknown, entry: EntryPoint): CallSite | undefined {
    const captured = captureCallSite(entry);
    if (!captured) return undefined;
    const site = this.#renamed?.get(captured) ?? withSourceNames(captured, this.#tag, receiver);
    if (site !== captured) (this.#renamed ??= new WeakMap()).set(captured, site);
    return site;
  }

  #addCandidate(type: object, site: CallSite, entry: EntryPoint): void {
    const kind = this.#tag.receiver;
    if (kind === 'none' || (kind === 'hidden' && site.methodName === ANONYMOUS)) return void (this.constant = site);
    if (kind === 'hidden' && !this.#candidates) this.constant = this.#untilClassIsRead(site, entry);
    const capturesLeft = kind === 'hidden' ? CAPTURES_OF_HIDDEN_RECEIVER - 1 : 0;
    (this.#candidates ??= new WeakMap()).set(type, { site, capturesLeft });
  }

  /**
   * Only the class depends on a hidden receiver, and most layouts do not print it. So this site serves all calls until
   * its class is first read. From then on, the class comes from captures.
   */
  #untilClassIsRead(site: CallSite, entry: EntryPoint): CallSite {
    let className: string | undefined;
    const captureClass = (): string => {
      this.constant = undefined;
      return (this.#capture(undefined, entry) ?? site).className;
    };
    return {
      ...site,
      get className() {
        return (className ??= captureClass());
      },
    };
  }
}

const [NO_RECEIVER, NO_PROTOTYPE, PROXY] = [{}, {}, {}];

/** An object that is the same for receivers that V8 gives the same type name. It runs none of the application's code. */
function typeOf(receiver: unknown): object {
  if (receiver === undefined || receiver === null) return NO_RECEIVER;
  if (types.isProxy(receiver)) return PROXY;
  return typeof receiver === 'function' ? receiver : ((Object.getPrototypeOf(receiver) as object) ?? NO_PROTOTYPE);
}

/** Replaces the parts of a captured site that the transform knows better, because it has seen the source. */
function withSourceNames(captured: CallSite, tag: SiteTag, receiver: unknown): CallSite {
  if (!tag.fileName) return captured;
  const describe = (type: string | null, method: string) => describeSite(type, method, tag.fileName!, tag.lineNumber!);
  const type = captured.className === stemOf(captured.fileName) ? null : captured.className;
  // In an ordinary function that was called with `new`, the function's name is the class.
  if (captured.methodName === '<init>') return describe(tag.className ?? tag.methodName ?? type, '<init>');
  const wasRenamed = tag.className && receiver && !hasClassNamed(receiver, tag.className);
  return describe(wasRenamed ? tag.className : type, tag.methodName ?? captured.methodName);
}

/** Whether the receiver is a class of this name, or an instance or subclass of one. If not, a bundler has renamed it. */
function hasClassNamed(receiver: unknown, name: string): boolean {
  const own = (owner: unknown, key: string): unknown => Object.getOwnPropertyDescriptor(owner ?? {}, key)?.value;
  for (let link = receiver; link && !types.isProxy(link); link = Object.getPrototypeOf(link))
    if (own(typeof link === 'function' ? link : own(link, 'constructor'), 'name') === name) return true;
  return false;
}
