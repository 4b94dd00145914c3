import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** These take longest, although they are short files. One that started last would leave the other cores idle. */
const SLOW = /bank\/standard|real-paper|build\/rekey\.|bank\.test/;

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    return sorted.toSorted((a, b) => Number(SLOW.test(b.moduleId)) - Number(SLOW.test(a.moduleId)));
  }
}

export default defineConfig({
  test: {
    globalSetup: 'test/support/setup.ts',
    include: ['test/**/*.test.ts'],
    // Importing mathjs takes over a second; files that share a worker pay for it once.
    isolate: false,
    sequence: { sequencer: SlowFirst },
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
