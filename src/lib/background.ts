/** A worker, made from a `worker:` import when it is first asked. It answers each task with one message, one task at a time. */
export class Background<Task, Answer> {
  private running?: { worker: Worker; url: string };

  constructor(private readonly script: string) {}

  /** Rejects if the worker fails, or the page forbids workers. The next task then starts a new one. */
  ask(task: Task): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (!this.running) {
        const url = URL.createObjectURL(new Blob([this.script], { type: "text/javascript" }));
        this.running = { worker: new Worker(url), url };
      }
      const { worker } = this.running;
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => {
        this.stop();
        reject(new Error(message ?? "this page does not allow a worker"));
      };
      worker.postMessage(task);
    });
  }

  /** Frees the worker. A task under way is never answered. */
  stop(): void {
    this.running?.worker.terminate();
    URL.revokeObjectURL(this.running?.url ?? "");
    this.running = undefined;
  }
}

/** One task, for a worker of its own. */
export function askOnce<Task, Answer>(script: string, task: Task): Promise<Answer> {
  const worker = new Background<Task, Answer>(script);
  return worker.ask(task).finally(() => worker.stop());
}
