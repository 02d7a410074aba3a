import { Form } from '../forms/form.js';
import { importDefinitions, type Refusal } from '../session/changes.js';
import { usePage } from '../session/store.js';
import { listed } from '../shell/words.js';
import { closeDialog, Dialog } from './dialog.js';

async function overwrite(): Promise<Refusal> {
  const refusal = await importDefinitions(true);
  if (!refusal) closeDialog();
  return refusal;
}

export function OverwriteDialog() {
  const { both = [], project = [] } = usePage(({ checks }) => checks?.changed) ?? {};
  return (
    <Dialog title="Keep the application’s version">
      <Form inputs={[]} submitLabel="Import and overwrite" submit={overwrite} cancel={closeDialog}>
        <p>
          This imports your application again. It overwrites what you have changed here and not exported:{' '}
          {listed([...both, ...project])}.
        </p>
      </Form>
    </Dialog>
  );
}
