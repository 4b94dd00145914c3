import { importInternals } from '../../test/release/internals.js';

/** The progress of a student who has tried every problem, and how the practice page stores it in a browser and in an LMS. */
export async function storeProgress({ list }, checkout) {
  const { openBrowserStore, packProgress } = await importInternals(checkout, ['openBrowserStore', 'packProgress']);
  const progress = list().map(({ id }, index) => ({ id, best: (index * 7) % 101, tries: index + 1 }));
  const localStorage = {};
  const storage = {
    setItem(name, text) {
      localStorage[name] = text;
    },
  };
  openBrowserStore(() => storage).write(progress);
  return { progress, localStorage, suspendData: packProgress(progress) };
}
