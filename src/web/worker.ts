import { type Job, jobs, type Reply } from "./jobs.js";

async function replyTo({ name, engine, given }: Job): Promise<Reply> {
  const job = jobs[name] as (engine: WebAssembly.Module, ...given: unknown[]) => Promise<unknown>;
  try {
    return { answer: await job(engine, ...given) };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  void replyTo(data).then((reply) => {
    postMessage(reply);
  });
});
