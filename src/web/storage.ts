// The draft between visits. Each tab keeps its own, and the browser keeps the last one that was typed in any tab.
import { type Draft, fromFragment, toFragment } from "./draft.js";

export type Place = "sessionStorage" | "localStorage";

const key = "fewlines draft";

/** False if the browser refuses, as it does for a very long text or under a strict setting. */
export function keepDraft(place: Place, draft: Draft): boolean {
  try {
    window[place].setItem(key, toFragment(draft));
    return true;
  } catch {
    return false;
  }
}

export function keptDraft(place: Place): Draft | undefined {
  try {
    return fromFragment(window[place].getItem(key) ?? "");
  } catch {
    return undefined;
  }
}
