// Keeps the page's view of the folder and the open exam up to date as they change on disk.
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Choices, Edit, Fault, Overview } from '../server/messages.js';
import { TITLES } from './offers.js';
import { hideExamFile } from './own-words.js';
import { askServer, toFault } from './server.js';

/** The folder and the open exam, with methods to change them. Each change resolves to its fault, if it has one. */
export interface Workspace extends Overview {
  /** A digest that changes when a file in the folder does. */
  readonly stamp: string;
  edit(edit: Edit): Promise<Fault | undefined>;
  choose(choices: Choices): Promise<Fault | undefined>;
  refresh(): Promise<unknown>;
  /** Puts a message about something that was done on the page into the page's own words. */
  reword(message: string): string;
}

const POLL_INTERVAL_MS = 700;

export function useWorkspace(): { workspace?: Workspace; fault?: Fault } {
  const [state, setState] = useState<{ overview?: Overview; stamp?: string; fault?: Fault }>({});
  const latest = useRef(state);
  const queue = useRef<Promise<unknown>>(Promise.resolve());

  async function load(always: boolean): Promise<void> {
    const { overview, stamp: before, fault } = latest.current;
    try {
      const stamp = await askServer<string>('stamp');
      if (!always && !fault && stamp === before) return;
      const exam = overview?.exam ?? new URLSearchParams(location.search).get('exam') ?? '';
      latest.current = { stamp, overview: await askServer<Overview>('overview', { exam }) };
    } catch (error) {
      latest.current = { ...latest.current, fault: toFault(error) };
    }
    setState(latest.current);
  }

  /** Queues a change and then a reload. They run one at a time, so that each starts from what the last one left. */
  function enqueue(change?: (now: Overview) => Promise<unknown>, always = true): Promise<Fault | undefined> {
    const turn = queue.current.then(async () => {
      const fault = await change?.(latest.current.overview as Overview).then(() => undefined, toFault);
      await load(always);
      return fault;
    });
    queue.current = turn;
    return turn;
  }

  useEffect(() => {
    const poll = (): unknown => enqueue(undefined, false).then(() => setTimeout(poll, POLL_INTERVAL_MS));
    poll();
  }, []);

  const { overview, stamp = '', fault } = state;
  const reword = (message: string): string => hideExamFile(message, overview?.exam ?? '', collectTitles(overview));
  return {
    fault,
    workspace: overview && {
      ...overview,
      stamp,
      reword,
      refresh: () => enqueue(),
      // An edit names its question by index. If the list has changed since it was shown, the revision is withheld, so
      // that the server refuses a second click that would land on another question. A change of marks keeps the order.
      edit: (edit) =>
        enqueue(({ exam, outline }) => {
          const revision = hasSameOrder(outline, overview.outline) ? outline.revision : '';
          return askServer('edit', { exam, revision }, edit);
        }).then((refusal) => refusal && { ...refusal, message: reword(refusal.message) }),
      choose: (choices) => enqueue((now) => askServer('choices', { exam: now.exam }, { ...now.choices, ...choices })),
    },
  };
}

/** Returns how many versions the papers are to have, or 0 for none. */
export function countVersions({ choices, printed }: Overview): number {
  return choices.versions ?? printed?.versions ?? 0;
}

/** Returns the id of each student or numbered copy, with the words that it is known by. */
export function listStudents(overview: Overview): [id: string, words: string][] {
  const count = overview.choices.copies ?? (countVersions(overview) || 1);
  return (
    overview.class.roster?.students.map(({ id, name }) => [id, `${id} ${name}`]) ??
    Array.from({ length: count }, (_, index) => [String(index + 1).padStart(3, '0'), `Copy ${index + 1}`])
  );
}

/** Returns the titles of the problems whose ids the lecturer has never seen: the bank's, and those written here. */
function collectTitles(overview?: Overview): ReadonlyMap<string, string> {
  const problems = overview?.outline.questions.flatMap((entry) => entry.problems) ?? [];
  return new Map([
    ...TITLES,
    ...problems.flatMap(({ id, title, isWritten }) => (isWritten ? [[id, title] as const] : [])),
  ]);
}

function hasSameOrder(a: Overview['outline'], b: Overview['outline']): boolean {
  const joinTitles = ({ questions }: Overview['outline']): string => questions.map(({ title }) => title).join('\n');
  return joinTitles(a) === joinTitles(b);
}
