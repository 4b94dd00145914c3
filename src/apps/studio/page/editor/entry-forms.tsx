// Shows the forms for a section, for a question that the lecturer writes, and for a random pick.
import type { JSX } from 'preact';
import { CHAPTERS } from '../../../../core/problem/chapters.js';
import { toFields, toTexts } from '../../server/fields.js';
import type { Fields, Offer, OutlineEntry } from '../../server/messages.js';
import { ENTRY_LABELS } from '../../server/settings.js';
import { Picker } from '../choices.js';
import { Alert, Field } from '../controls.js';
import { BANK } from '../offers.js';
import { bindField, type Form } from './draft.js';
import { AnswerFold, MarksField, TagFields, WorkingSpaceField } from './shared-fields.js';

/** Where a new section is to go. */
interface Placing {
  readonly questions: readonly OutlineEntry[];
  readonly at: number;
  readonly setAt: (at: number) => void;
}

export function SectionForm({ form, placing }: { form: Form; placing?: Placing }): JSX.Element {
  const starts = placing?.questions.flatMap(({ section, number, title }, at, all) =>
    section || all[at - 1]?.section ? [] : [[String(at), `Question ${number}: ${title}`] as const],
  );
  return (
    <>
      <Field label={ENTRY_LABELS.section} {...bindField(form, 'section')} />
      {placing && starts && starts.length > 0 && (
        <Field
          label="It starts with"
          value={String(placing.at)}
          options={[...starts, [String(placing.questions.length), 'The next question that I add']]}
          onSave={(at) => void placing.setAt(Number(at))}
        />
      )}
      <Field label="Its instructions" kind="lines" {...bindField(form, 'instructions')} />
      <Field
        label={ENTRY_LABELS.answerAny}
        kind="number"
        hint="Leave it empty if they answer every question. The paper says how many to answer, and the best count."
        {...bindField(form, 'answerAny')}
      />
      <TagFields form={form} />
      <p class="small">The tags apply to each question of the section that has none of its own.</p>
    </>
  );
}

export function WrittenForm({ form }: { form: Form }): JSX.Element {
  return (
    <>
      <Field
        label={ENTRY_LABELS.written}
        kind="lines"
        hint="Maths goes between dollar signs, as in $p = \rho g h$. You mark the answers yourself."
        {...bindField(form, 'written')}
      />
      <Field label={ENTRY_LABELS.answer} kind="lines" {...bindField(form, 'answer')} />
      <TagFields form={form}>
        <MarksField form={form} />
      </TagFields>
      <Scheme form={form} />
      <WorkingSpaceField form={form} />
    </>
  );
}

function Scheme({ form }: { form: Form }): JSX.Element {
  const points = Array.isArray(form.settings.scheme) ? form.settings.scheme.map(toFields) : [];
  const save = (scheme: Fields[]) => form.change('scheme', { scheme });
  return (
    <fieldset class="group" data-setting="scheme">
      <legend>{ENTRY_LABELS.scheme}</legend>
      {points.length === 0 && <p class="small">If you wish, list what the marks are given for.</p>}
      {points.map((point, index) => {
        const bind = (name: string) => ({
          isLive: true,
          setting: `scheme.${name}`,
          value: String(point[name] ?? ''),
          onSave: (value: string) => save(points.with(index, { ...point, [name]: value })),
        });
        return (
          <div key={index} class="scheme-point">
            <Field label={`Point ${index + 1}`} {...bind('for')} />
            <Field label="Its marks" kind="number" {...bind('marks')} />
            <button
              type="button"
              aria-label={`Remove point ${index + 1}`}
              onClick={() => save(points.toSpliced(index, 1))}
            >
              ✕
            </button>
          </div>
        );
      })}
      <Alert fault={form.findFault('scheme')} />
      <p>
        <button type="button" class="slim" onClick={() => save([...points, { marks: '1', for: '' }])}>
          Add a point
        </button>
      </p>
    </fieldset>
  );
}

export function PickForm({ form, own }: { form: Form; own: readonly Offer[] }): JSX.Element {
  const { chapter, oneOf } = form.settings;
  const offers = [...own, ...BANK].toSorted((a, b) => a.title.localeCompare(b.title));
  function chooseSource(source: string): undefined {
    if (source) return form.change('chapter', { chapter: source, oneOf: undefined });
    return form.change('oneOf', { chapter: undefined, kind: undefined, oneOf: [] });
  }
  return (
    <>
      <p class="small">Each student, or each version, gets problems that are picked at random.</p>
      <Field
        label="Pick from"
        options={[...CHAPTERS, ['', 'Problems that I list']]}
        {...bindField(form, 'chapter')}
        onSave={chooseSource}
      />
      {chapter ? (
        <Field
          label="Of the kind"
          options={[
            ['numeric', 'Numeric'],
            ['written', 'Written'],
            ['concept', 'Concept'],
          ]}
          {...bindField(form, 'kind')}
          value={String(form.settings.kind ?? 'numeric')}
        />
      ) : (
        <Picker
          setting="oneOf"
          label={ENTRY_LABELS.oneOf}
          options={offers.map(({ id, title, kind }) => [id, kind === 'numeric' ? title : `${title} (${kind})`])}
          chosen={toTexts(oneOf)}
          onSave={(ids) => form.change('oneOf', { oneOf: ids })}
        />
      )}
      <Alert fault={form.findFault('oneOf')} />
      <Field label={ENTRY_LABELS.pick} placeholder="1" kind="number" {...bindField(form, 'pick')} />
      <TagFields form={form}>
        <MarksField form={form} />
      </TagFields>
      <AnswerFold form={form} />
    </>
  );
}
