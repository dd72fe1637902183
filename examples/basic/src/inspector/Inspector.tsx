import { useAppSelector } from '../store';
import { Json } from './Json';
import { Switches } from './Switches';
import { TimeTravel } from './TimeTravel';
import './inspector.css';

export function Inspector() {
  // The whole slice, with the keys that an app reads most at the top.
  const { path, name, params, query, pending, data, ...rest } = useAppSelector(
    (state) => state.routing,
  );
  return (
    <aside className="inspector" aria-label="Redux store">
      <Switches />
      <TimeTravel />
      <section className="state">
        <div className="caption">
          <h2 id="state">state.routing</h2>
        </div>
        <pre tabIndex={0} role="group" aria-labelledby="state">
          <Json value={{ path, name, params, query, pending, data, ...rest }} />
        </pre>
      </section>
    </aside>
  );
}
