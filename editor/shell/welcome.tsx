import { Form } from '../forms/form.js';
import { outcomeOf } from '../session/changes.js';
import { ask } from '../session/requests.js';
import { usePage } from '../session/store.js';

export function Welcome() {
  const model = usePage((page) => page.model);
  return (
    <main className="welcome">
      <section>
        <h2>Start a new model</h2>
        <p>
          This folder has no ORM definitions. Your model will be kept in {model?.file}, and nothing else is written
          until you export it.
        </p>
        <Form
          inputs={model?.start ?? []}
          submitLabel="Create the project"
          submit={(values) => outcomeOf(ask('init', { values }))}
        />
      </section>
    </main>
  );
}
