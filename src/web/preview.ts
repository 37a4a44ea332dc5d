import type { Message } from "../wasm/types.js";
import { requestOf } from "./draft.js";
import type { Editor } from "./editor.js";
import { element } from "./elements.js";
import { packagesForSource } from "./packages.js";
import { markPictureStale, showPicture } from "./picture.js";
import { showFacts, showMessages } from "./report.js";
import { Runner } from "./runner.js";
import { say } from "./status.js";

/** In milliseconds. */
const waits = {
  /** For more keys after a cancelled run, whose worker a browser may let run on for a moment. */
  afterCancel: 100,
  /** Before a run is called long. */
  long: 300,
};

/** Keeps the picture in step with the editor. */
export class Preview {
  private readonly runner = new Runner();
  private timer: number | undefined;
  private run = new AbortController();
  private opened = { source: "", messages: [] as Message[] };

  constructor(private readonly editor: Editor) {}

  redraw(): void {
    const wait = this.runner.isBusy ? waits.afterCancel : 0;
    this.stop();
    element("paper", HTMLElement).ariaBusy = "true";
    this.timer = window.setTimeout(() => void this.draw(), wait);
  }

  /** Those from opening a file are shown with all others, until its text is changed. */
  addMessagesOfFile(messages: Message[]): void {
    this.opened = { source: this.editor.draft.source, messages };
  }

  showMessages(own: Message[]): void {
    const messages = this.opened.source === this.editor.draft.source ? [...this.opened.messages, ...own] : own;
    showMessages(messages, this.editor.select.bind(this.editor));
    this.editor.mark(messages);
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.run.abort();
    this.runner.cancel();
    element("paper", HTMLElement).ariaBusy = "false";
  }

  /** Takes away what was said about an earlier text. */
  private withdraw(): void {
    markPictureStale(true);
    showFacts([], []);
    this.showMessages([]);
  }

  private async draw(): Promise<void> {
    const { draft } = this.editor;
    const { input, ...settings } = requestOf(draft);
    const { signal } = (this.run = new AbortController());
    this.timer = window.setTimeout(() => {
      this.withdraw();
      say(this, "Drawing…", () => {
        this.stop();
        say(this, "Stopped. A lower effort, such as effort=1, is faster.");
      });
    }, waits.long);
    try {
      const result = await this.runner.run("draw", [input], { format: "svg", ...settings });
      const isCoarse = result.ok && !(await showPicture(result.output, signal));
      if (!result.ok) markPictureStale(true);
      showFacts(result.figures, result.ok ? packagesForSource(`${draft.source}\n${draft.macros}`) : []);
      const messages = draft.source.trim() === "" ? [] : result.diagnostics;
      this.showMessages(messages);
      const error = messages.find(({ severity }) => severity === "error");
      if (error) say(this, `Not drawn: ${error.text}.`);
      else say(this, isCoarse ? "So large a picture is shown in pixels. What you save is sharp." : "");
    } catch (error) {
      if (signal.aborted) return;
      this.withdraw();
      say(this, `Not drawn: ${(error as Error).message}.`);
    }
    this.stop();
  }
}
