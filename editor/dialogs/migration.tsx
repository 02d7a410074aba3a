import type { Review } from '../protocol.js';

export function Migration({ dialect, sql, dataLoss }: NonNullable<Review['migration']>) {
  return (
    <section className="migration" aria-label="Migration">
      <h3>Migration for {dialect}</h3>
      {dataLoss.length > 0 && (
        <div className="data-loss" role="alert">
          <strong>This migration can lose data</strong>
          <ul>
            {dataLoss.map((sentence, index) => (
              <li key={index}>{sentence}</li>
            ))}
          </ul>
        </div>
      )}
      {sql ? (
        <>
          <pre>{sql}</pre>
          <p>
            The export does not touch your database.
            <button onClick={() => void navigator.clipboard.writeText(sql)}>Copy the SQL</button>
          </p>
        </>
      ) : (
        <p>No table changes.</p>
      )}
    </section>
  );
}
