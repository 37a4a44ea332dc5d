// The draft between visits. Each tab keeps its own, and the browser keeps the last one that was typed in any tab.
import { type Draft, fromFragment, toFragment } from "./draft.js";

type Place = "sessionStorage" | "localStorage";

const key = "fewlines draft";

function store(place: Place, text: string): boolean {
  try {
    window[place].setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/** False if the browser refuses to keep it for this tab, as it does for a very long text or under a strict setting. */
export function keepDraft(draft: Draft, isTyped: boolean): boolean {
  const text = toFragment(draft);
  if (isTyped) store("localStorage", text);
  return store("sessionStorage", text);
}

export function keptDraft(place: Place): Draft | undefined {
  try {
    return fromFragment(window[place].getItem(key) ?? "");
  } catch {
    return undefined;
  }
}
