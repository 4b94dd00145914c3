// Shows the controls that several kinds of entry have.
import type { ComponentChildren, JSX } from 'preact';
import { capitalise } from '../../../../core/common/words.js';
import type { Level } from '../../../../course/exam/exam-schema.js';
import { toTexts } from '../../server/fields.js';
import { ENTRY_LABELS } from '../../server/settings.js';
import { Fold, Ticks } from '../choices.js';
import { Field, type Options } from '../controls.js';
import { WORKING_SPACES } from '../settings.js';
import { bindField, type Form } from './draft.js';

const LEVELS = ['remember', 'understand', 'apply', 'analyse', 'evaluate', 'create'] satisfies Level[];
const AS_USUAL = ['', 'As on the rest of the paper'] as const;

export function MarksField({ form, usual }: { form: Form; usual?: number }): JSX.Element {
  return (
    <Field label={ENTRY_LABELS.marks} kind="number" placeholder={usual?.toString()} {...bindField(form, 'marks')} />
  );
}

/** @param children A field to stand before the tags. */
export function TagFields({ form, children }: { form: Form; children?: ComponentChildren }): JSX.Element {
  return (
    <div class="pair tags">
      {children}
      <Field label={ENTRY_LABELS.outcome} hint="Such as CO1, CO2" {...bindField(form, 'outcome')} />
      <Field
        label={ENTRY_LABELS.level}
        options={[
          ['', 'Not set'],
          ...LEVELS.map((level, index) => [level, `${index + 1} ${capitalise(level)}`] as const),
        ]}
        {...bindField(form, 'level')}
      />
    </div>
  );
}

export function WorkingSpaceField({ form }: { form: Form }): JSX.Element {
  return <Field label="Working space" options={[AS_USUAL, ...WORKING_SPACES]} {...bindField(form, 'workingSpace')} />;
}

/** @param parts The numeric parts that are asked, by their printed letters. */
export function AnswerFold({ form, parts = [] }: { form: Form; parts?: Options }): JSX.Element {
  const { multipleChoice } = form.settings;
  const isByPart = Array.isArray(multipleChoice);
  const save = (value: boolean | string[] | undefined) => form.change('multipleChoice', { multipleChoice: value });
  return (
    <Fold title="Multiple choice, tolerance and working space">
      <Field
        setting="multipleChoice"
        label="Numeric answers are"
        value={isByPart ? 'some' : String(multipleChoice ?? '')}
        fault={form.findFault('multipleChoice')}
        options={[
          AS_USUAL,
          ['false', 'Written in a box'],
          ['true', 'Multiple choice'],
          ...(parts.length > 1 || isByPart ? [['some', 'Multiple choice in some parts'] as const] : []),
        ]}
        onSave={(value) => save(value === 'some' ? [] : value ? value === 'true' : undefined)}
      />
      {isByPart && parts.length > 0 && (
        <Ticks label="Multiple choice in" options={parts} chosen={toTexts(multipleChoice)} onSave={save} />
      )}
      <div class="pair">
        <Field label="Tolerance" hint="Such as 2%" {...bindField(form, 'tolerance')} />
        <WorkingSpaceField form={form} />
      </div>
    </Fold>
  );
}
