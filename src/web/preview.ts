import type { Message } from "../wasm/types.js";
import { requestOf } from "./draft.js";
import type { Editor } from "./editor.js";
import { element, say } from "./elements.js";
import { markPictureStale, showCounts, showMessages, showPicture } from "./report.js";
import { Cancelled, Runner } from "./runner.js";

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

  constructor(private readonly editor: Editor) {}

  redraw(): void {
    const wait = this.runner.isBusy ? waits.afterCancel : 0;
    this.stop();
    element("paper", HTMLElement).ariaBusy = "true";
    this.timer = window.setTimeout(() => void this.draw(), wait);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.runner.cancel();
    element("stop", HTMLElement).hidden = true;
    element("paper", HTMLElement).ariaBusy = "false";
  }

  showMessages(messages: Message[]): void {
    showMessages(messages, this.editor.select.bind(this.editor));
    this.editor.mark(messages);
  }

  private async draw(): Promise<void> {
    const { draft } = this.editor;
    const { input, overrides } = requestOf(draft);
    this.timer = window.setTimeout(() => {
      markPictureStale(true);
      showCounts([]);
      say("Drawing…");
      element("stop", HTMLElement).hidden = false;
    }, waits.long);
    try {
      const result = await this.runner.run("draw", [input], { format: "svg", overrides });
      if (result.ok) showPicture(result.output);
      else markPictureStale(true);
      showCounts(result.figures);
      const messages = draft.source.trim() === "" ? [] : result.diagnostics;
      this.showMessages(messages);
      const error = messages.find(({ severity }) => severity === "error");
      say(error ? `Not drawn: ${error.text}.` : "");
    } catch (error) {
      if (error instanceof Cancelled) return;
      markPictureStale(true);
      showCounts([]);
      say(`Not drawn: ${(error as Error).message}.`);
    }
    this.stop();
  }
}
