/** One line on a terminal that is rewritten as work goes on. Silent in a pipe or a CI log. */
export class Progress {
  readonly #stream: NodeJS.WriteStream;
  #shownAt = 0;

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
  }

  stage(text: string): void {
    this.#shownAt = Date.now();
    if (this.#stream.isTTY)
      this.#stream.write(`\r\u001b[K${text.slice(0, (this.#stream.columns || 80) - 1)}`);
  }

  count(text: string, done: number, total: number): void {
    if (done === 0 || Date.now() - this.#shownAt > 100) this.stage(`${text}: ${done} of ${total} files`);
  }

  clear(): void {
    this.stage("");
  }
}
