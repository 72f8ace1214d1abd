// A child Neovim with a UI attached, for the benchmark, the demo and the generated docs.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { decodeMultiStream, encode } from '@msgpack/msgpack';
import { findNeovim } from '../tools/neovim';
import { Screen } from './screen';

type Message =
  | [kind: 1, id: number, error: [number, string] | null, result: unknown]
  | [kind: 2, method: string, events: [string, ...unknown[][]][]];

export interface EditorOptions {
  /** Folders to put on 'runtimepath'. */
  plugins: string[];
  width?: number;
  height?: number;
  args?: string[];
}

/** How long the child must stay silent before what it sent is decoded. */
const QUIET_MS = 20;

export class Editor {
  readonly screen = new Screen();
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly waiting = new Map<number, (error: string | undefined, result: unknown) => void>();
  private lastId = 0;
  private lastArrival = 0;
  private decodingSince = 0;
  private holding = false;
  private onChange: ((arrival: number) => void) | undefined;

  private constructor({ plugins, args = [] }: EditorOptions) {
    const runtimepath = plugins.flatMap((folder) => ['--cmd', `lua vim.opt.rtp:prepend([==[${folder}]==])`]);
    const base = ['--embed', '--clean', '-n', '--cmd', 'set termguicolors shortmess+=I'];
    this.child = spawn(findNeovim(), [...base, ...runtimepath, ...args]);
    void this.receive();
  }

  static async start(options: EditorOptions): Promise<Editor> {
    const editor = new Editor(options);
    await editor.request('nvim_ui_attach', options.width ?? 80, options.height ?? 24, { ext_linegrid: true });
    await editor.settle();
    return editor;
  }

  get pid(): number {
    return this.child.pid ?? 0;
  }

  request<Result>(method: string, ...args: unknown[]): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.set(++this.lastId, (error, result) => {
        if (error === undefined) resolve(result as Result);
        else reject(new Error(`${method}: ${error}`));
      });
      this.child.stdin.write(encode([0, this.lastId, method, args]));
    });
  }

  lua<Result>(code: string, ...args: unknown[]): Promise<Result> {
    return this.request('nvim_exec_lua', code, args);
  }

  async command(command: string): Promise<void> {
    await this.request('nvim_command', command);
    await this.settle();
  }

  /** Types each argument as one burst, and lets the screen catch up after each. */
  async keys(...bursts: string[]): Promise<void> {
    for (const keys of bursts) {
      await this.request('nvim_input', keys);
      await this.settle();
    }
  }

  /** Types a key, and waits until the child has stopped drawing, with no request that would make work for it. */
  async type(key: string): Promise<void> {
    await this.request('nvim_input', key);
    await this.silence();
  }

  private async silence(): Promise<void> {
    do await sleep(QUIET_MS);
    while (performance.now() - this.lastArrival < QUIET_MS);
  }

  /** Waits until the child has used its keys and has stopped drawing. */
  async settle(): Promise<void> {
    await this.request('nvim_get_mode');
    await this.silence();
  }

  /** Milliseconds from typing `keys` to the last screen update that they cause; Infinity if none comes in time. */
  async latency(keys: string, limitMs = 5000): Promise<number> {
    await this.settle();
    let changedAt = Infinity;
    this.onChange = (arrival) => (changedAt = arrival);
    this.holding = true;
    const start = performance.now();
    this.child.stdin.write(encode([2, 'nvim_input', [keys]]));
    while (performance.now() - start < limitMs) {
      await sleep(QUIET_MS);
      if (changedAt < Infinity && performance.now() - this.lastArrival > QUIET_MS) break;
    }
    this.holding = false;
    this.onChange = undefined;
    return changedAt - start;
  }

  stop(): void {
    this.child.kill('SIGKILL');
  }

  /** Stamps each chunk as it arrives. While timing, decoding waits for a pause, so that it delays no stamp. */
  private async *chunks(): AsyncGenerator<Buffer> {
    const queue: { chunk: Buffer; arrival: number }[] = [];
    let wake = (): void => undefined;
    this.child.stdout.on('data', (chunk: Buffer) => {
      this.lastArrival = performance.now();
      queue.push({ chunk, arrival: this.lastArrival });
      wake();
    });
    this.child.stdout.on('close', () => {
      wake();
    });
    while (queue.length > 0 || !this.child.stdout.closed) {
      if (queue.length === 0) await new Promise<void>((resolve) => (wake = resolve));
      while (this.holding && performance.now() - this.lastArrival < QUIET_MS / 2) await sleep(QUIET_MS / 2);
      for (const { chunk, arrival } of queue.splice(0)) {
        this.decodingSince = arrival;
        yield chunk;
      }
    }
  }

  private async receive(): Promise<void> {
    for await (const decoded of decodeMultiStream(this.chunks())) {
      const message = decoded as Message;
      if (message[0] === 1) {
        this.waiting.get(message[1])?.(message[2]?.[1], message[3]);
        this.waiting.delete(message[1]);
      } else if (message[1] === 'redraw') {
        for (const [event, ...calls] of message[2]) this.redraw(event, calls);
      }
    }
    for (const answer of this.waiting.values()) answer('Neovim exited', undefined);
  }

  private redraw(event: string, calls: unknown[][]): void {
    for (const args of calls) this.screen.apply(event, args);
    if (event !== 'flush' || !this.screen.changed) return;
    this.screen.changed = false;
    this.onChange?.(this.decodingSince);
  }
}
