// The folder and the exam in hand, kept up to date as they change on disk.
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Choices, Edit, Fault, Overview } from '../server/messages.js';
import { askServer, toFault } from './server.js';

/** Each change resolves to its fault, if it has one. */
export interface Desk extends Overview {
  /** Changes when a file in the folder does. */
  readonly stamp: string;
  edit(edit: Edit): Promise<Fault | undefined>;
  choose(choices: Choices): Promise<Fault | undefined>;
  refresh(): Promise<unknown>;
}

const LOOK_EVERY = 700;

export function useDesk(): { desk?: Desk; fault?: Fault } {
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

  /** One thing at a time, so that each change starts from what the last one left. */
  function inTurn(change?: (now: Overview) => Promise<unknown>, always = true): Promise<Fault | undefined> {
    const turn = queue.current.then(async () => {
      const fault = await change?.(latest.current.overview as Overview).then(() => undefined, toFault);
      await load(always);
      return fault;
    });
    queue.current = turn;
    return turn;
  }

  useEffect(() => {
    const look = (): unknown => inTurn(undefined, false).then(() => setTimeout(look, LOOK_EVERY));
    look();
  }, []);

  const { overview, stamp = '', fault } = state;
  return {
    fault,
    desk: overview && {
      ...overview,
      stamp,
      refresh: () => inTurn(),
      // Marks leave every question in its place. After anything else, a second click must not land on another question.
      edit: (edit) =>
        inTurn(({ exam, outline }) =>
          askServer('edit', { exam, revision: sameOrder(outline, overview.outline) ? outline.revision : '' }, edit),
        ),
      choose: (choices) => inTurn((now) => askServer('choices', { exam: now.exam }, { ...now.choices, ...choices })),
    },
  };
}

function sameOrder(a: Overview['outline'], b: Overview['outline']): boolean {
  const titles = ({ questions }: Overview['outline']): string => questions.map(({ title }) => title).join('\n');
  return titles(a) === titles(b);
}
