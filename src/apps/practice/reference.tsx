// Keeps the formula sheet and the Moody chart at hand, in a panel that opens over the page.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { renderMoodyChart, renderPrincipleLine } from '../../outputs/html/views.js';
import { Chart } from '../shared/chart.js';
import { Prose } from '../shared/html.js';
import type { Page } from './page.js';

const PANELS = ['Formulas', 'Moody chart'] as const;

/** @param chapter The chapter of the problem on screen, whose formulas come first. */
export function Reference({ page, chapter }: { page: Page; chapter?: string }): JSX.Element {
  const [panel, setPanel] = useState<(typeof PANELS)[number]>();
  const dialog = useRef<HTMLDialogElement>(null);
  const [isOpen, setIsOpen] = useState(false);
  // The contents wait for the dialog to open, because the chart must have a size before it can be centred.
  useEffect(() => {
    if (panel) dialog.current?.showModal();
    setIsOpen(Boolean(panel));
  }, [panel]);
  return (
    <>
      {PANELS.map((name) => (
        <button key={name} type="button" class="quiet" aria-haspopup="dialog" onClick={() => setPanel(name)}>
          {name}
        </button>
      ))}
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: A click beside the panel closes it, as Escape already does. */}
      <dialog
        ref={dialog}
        class="reference"
        aria-label={panel}
        onClose={() => setPanel(undefined)}
        onClick={({ target }) => target === dialog.current && dialog.current?.close()}
      >
        <div>
          <div class="row spread">
            <h2>{panel}</h2>
            <button type="button" onClick={() => dialog.current?.close()}>
              Close
            </button>
          </div>
          {isOpen && panel === 'Formulas' && <FormulaSheet page={page} chapter={chapter} />}
          {isOpen && panel === 'Moody chart' && <Chart html={renderMoodyChart(page.contents.friction, page.markup)} />}
        </div>
      </dialog>
    </>
  );
}

function FormulaSheet({ page: { contents, markup }, chapter }: { page: Page; chapter?: string }): JSX.Element {
  const isCurrent = (section: { chapter: string }): boolean => section.chapter === chapter;
  const sections = contents.sheet.toSorted((a, b) => Number(isCurrent(b)) - Number(isCurrent(a)));
  return (
    <div class="sheet">
      {sections.map((section) => (
        <details key={section.chapter} open={isCurrent(section) || !sections.some(isCurrent)}>
          <summary>
            <h3>{section.chapter}</h3>
          </summary>
          <dl class="prose">
            {section.formulas.map(({ name, tex }) => (
              <div key={name}>
                <dt class="small">{name}</dt>
                <dd>
                  {tex.split(/,? \\quad /).map((law) => (
                    <Prose key={law} html={renderPrincipleLine(`$${law}$`, markup)} />
                  ))}
                </dd>
              </div>
            ))}
          </dl>
        </details>
      ))}
    </div>
  );
}
