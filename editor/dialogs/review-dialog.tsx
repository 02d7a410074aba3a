import { useEffect, useState } from 'react';
import { Field } from '../forms/field.js';
import { withLabelsForFlags } from '../forms/flags-as-labels.js';
import type { ExportChoices, Review } from '../protocol.js';
import { outcomeOf, type Refusal } from '../session/changes.js';
import { ask } from '../session/requests.js';
import { canEdit, usePage } from '../session/store.js';
import { Problems } from '../shell/problems.js';
import { counted } from '../shell/words.js';
import { closeDialog, Dialog } from './dialog.js';
import { Diff } from './diff.js';
import { Migration } from './migration.js';

const MOST_OPEN = 12;

export function ReviewDialog() {
  const [choices, setChoices] = useState<ExportChoices>({});
  const [review, setReview] = useState<Review>();
  const [refusal, setRefusal] = useState<Refusal>();
  const revision = usePage(({ model }) => model?.revision);
  const projectFile = usePage(({ model }) => model?.file);
  const isReady = usePage((page) => canEdit(page) && page.pending === 0);

  useEffect(() => {
    void ask('review', choices).then((answer) => {
      setReview(answer.ok ? answer.review : undefined);
      if (!answer.ok) setRefusal(answer.diagnostics);
    });
  }, [choices, revision]);

  async function write(id: string): Promise<void> {
    const refused = await outcomeOf(ask('export', { review: id }));
    if (!refused) return closeDialog();
    setRefusal(refused);
    // The files may have changed, so the review is made again.
    setChoices({ ...choices });
  }

  const { id, diagnostics, migration } = review ?? {};
  // The project file only notes that the export has happened.
  const files = review?.files.filter(({ path }) => path !== projectFile) ?? [];
  return (
    <Dialog title="Review and export" size="full">
      <div className="body review" tabIndex={0} role="group" aria-label="What would be written">
        <div role="alert">
          <Problems problems={refusal} />
        </div>
        {!review && !refusal && <p>Working out the changes…</p>}
        {review && (
          <div className="columns">
            <section aria-label="Files">
              <h3>{counted(files.length, 'file')} to write</h3>
              <Problems problems={withLabelsForFlags(diagnostics, review.choices)} />
              {files.length === 0 && !diagnostics?.length && <p>Your application already matches the model.</p>}
              {files.map((file) => (
                <Diff key={file.path} file={file} startsOpen={files.length <= MOST_OPEN} />
              ))}
            </section>
            {migration && <Migration {...migration} />}
          </div>
        )}
      </div>
      <footer>
        <div className="choices">
          {review?.choices.map((input) => (
            <Field
              key={input.key}
              input={input}
              draft={choices[input.key as keyof ExportChoices] ?? input.value === true}
              onChange={(draft) => setChoices({ ...choices, [input.key]: draft })}
            />
          ))}
        </div>
        <button onClick={closeDialog}>Cancel</button>
        <button
          className="primary"
          disabled={!id}
          aria-disabled={!id || !isReady}
          onClick={() => id && isReady && void write(id)}
        >
          {id && files.length > 0 ? `Write ${counted(files.length, 'file')}` : 'Write'}
        </button>
      </footer>
    </Dialog>
  );
}
