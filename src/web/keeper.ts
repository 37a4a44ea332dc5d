// Decides which drafts are kept: the one on screen, the last of each visit, and each that a change has mostly removed.
import recipes from "built:recipes.json";

import { type Draft, draftOf, toFragment } from "./draft.js";
import { isListed, list, listedDrafts, shownDraft, storeShown, unlist } from "./storage.js";

export const mostListed = 20;

/** Slips of a few keys, and what can be had again, would only push real work out of the list. */
function isWorthListing({ source, options, macros }: Draft): boolean {
  return (
    source.trim().length >= "a--b".length && (options + macros !== "" || !recipes.some((one) => one.source === source))
  );
}

/** How many characters at the two ends are the same. */
function sharedLength(old: string, next: string): number {
  const most = Math.min(old.length, next.length);
  let [start, end] = [0, 0];
  while (start < most && old[start] === next[start]) start++;
  while (start + end < most && old[old.length - 1 - end] === next[next.length - 1 - end]) end++;
  return start + end;
}

export class Keeper {
  /** What is on screen. */
  draft: Draft;
  /** Whether its entry in the list is only a step of this tab's editing, which the next step replaces. */
  private isPassing = false;
  /** The draft before the present run of deletions, until it has been listed. */
  private undeleted: Draft | undefined;

  /** `report` hears after each change whether the browser has taken the draft. */
  constructor(private readonly report: (isKept: boolean) => void) {
    const last = shownDraft("localStorage");
    this.draft = shownDraft("sessionStorage") ?? last ?? draftOf(recipes[0]?.source ?? "");
    this.undeleted = this.draft;
    storeShown("sessionStorage", this.draft);
    // A released page leaves only its last draft, and no list.
    if (last) this.listIfMissing(last);
    this.listIfMissing(this.draft);
    // Another tab may have edited the same draft onwards.
    addEventListener("pagehide", () => {
      this.listIfMissing(this.draft);
    });
  }

  /** `isReplaced` says that it is no edit of the draft before it. */
  keep(next: Draft, isReplaced: boolean): void {
    const { draft: old, undeleted } = this;
    storeShown("sessionStorage", next);
    const isStored = storeShown("localStorage", next);
    const wasPassing = this.isPassing && !isReplaced;
    if (wasPassing) unlist(old);
    if (isReplaced) this.listIfMissing(old);
    if (undeleted && 2 * sharedLength(undeleted.source, next.source) < undeleted.source.length) {
      this.listIfMissing(undeleted);
      this.undeleted = undefined;
    }
    const isDeletion = next.source.length < old.source.length;
    if (isReplaced || !isDeletion || sharedLength(old.source, next.source) < next.source.length) this.undeleted = next;

    this.draft = next;
    this.isPassing = !isListed(next);
    this.report((!isWorthListing(next) || list(next)) && isStored);
    if (!wasPassing) this.trim();
  }

  /** With room made, the draft on screen may fit again. */
  forget(draft: Draft): void {
    unlist(draft);
    this.keep(this.draft, false);
  }

  /** All but the one on screen. */
  earlier() {
    const shown = toFragment(this.draft);
    return listedDrafts().filter(({ draft }) => toFragment(draft) !== shown);
  }

  private listIfMissing(draft: Draft): void {
    if (!isWorthListing(draft) || isListed(draft)) return;
    list(draft);
    this.trim();
  }

  private trim(): void {
    for (const { draft } of this.earlier().slice(mostListed)) unlist(draft);
  }
}
