// Drives the pages of the benchmark.

import type { Browser, CDPSession, Page } from '@playwright/test';
import { PNG } from 'pngjs';
import type { bench, Side, Timing } from './page.js';

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

interface HeapNode {
  readonly selfSize: number;
  readonly children: HeapNode[];
}

const bytesUnder = ({ selfSize, children }: HeapNode): number =>
  children.reduce((sum, child) => sum + bytesUnder(child), selfSize);

/** One workload on one side, in a page of its own. */
export class Runner {
  readonly timings: Timing[] = [];

  private constructor(
    readonly page: Page,
    readonly tools: CDPSession,
  ) {}

  static async blank(browser: Browser, url: string): Promise<Runner> {
    const page = await browser.newPage();
    await page.goto(url);
    return new Runner(page, await page.context().newCDPSession(page));
  }

  static async open(browser: Browser, url: string, side: Side, workload: number, scale: number = 1): Promise<Runner> {
    const runner = await Runner.blank(browser, url);
    await runner.call('setUp', side, workload, scale);
    return runner;
  }

  call<K extends keyof typeof bench>(
    name: K,
    ...args: Parameters<(typeof bench)[K]>
  ): Promise<Awaited<ReturnType<(typeof bench)[K]>>> {
    return this.page.evaluate(`bench.${name}(...${JSON.stringify(args)})`);
  }

  get medians(): Timing {
    return {
      submit: median(this.timings.map(({ submit }) => submit)),
      finish: median(this.timings.map(({ finish }) => finish)),
    };
  }

  async picture(): Promise<Buffer> {
    return PNG.sync.read(Buffer.from((await this.call('picture')).split(',')[1], 'base64')).data;
  }

  /** The bytes of the JavaScript heap and of array buffers that survive a collection. */
  async memory(): Promise<number> {
    await this.tools.send('HeapProfiler.collectGarbage');
    const usage = (await this.tools.send('Runtime.getHeapUsage')) as { usedSize: number; backingStorageSize?: number };
    return usage.usedSize + (usage.backingStorageSize ?? 0);
  }

  /** The bytes that a frame allocates, garbage included, by the sampling heap profiler. */
  async allocation(frames: number): Promise<number> {
    const everything = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
    await this.tools.send('HeapProfiler.startSampling', { samplingInterval: 256, ...everything });
    await this.call('run', frames);
    return bytesUnder((await this.tools.send('HeapProfiler.stopSampling')).profile.head) / frames;
  }
}

/** Warms the runners up, then lets them take turns, so that a slow spell of the machine falls on all alike. */
export async function timeInTurns(runners: Runner[], warmUp: number, rounds: number, frames: number): Promise<void> {
  for (const runner of runners) await runner.call('time', warmUp);
  for (let round = 0; round < rounds; round++)
    for (const runner of runners) runner.timings.push(...(await runner.call('time', frames)));
}
