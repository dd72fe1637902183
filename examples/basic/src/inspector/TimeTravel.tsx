import { locationChanged } from 'redux-named-routes';
import { jumpTo, useTimeline, type Step } from './timeline';

const ROWS = 5;

function describe({ action, routing }: Step): [kind: string, detail: string] {
  if (locationChanged.match(action)) return [routing.action.toLowerCase(), routing.path];
  if (!action.type.startsWith('@@router/')) return ['action', action.type];
  if (routing.isRefreshing && !routing.pending) return ['refresh', routing.path];
  return [routing.pending?.status ?? 'settled', routing.pending?.path ?? routing.path];
}

export function TimeTravel() {
  const { steps, current } = useTimeline();
  const position = steps.indexOf(current);
  const firstRow = Math.max(0, Math.min(position - 2, steps.length - ROWS));

  return (
    <section>
      <div className="caption">
        <h2>
          <label htmlFor="time">Time travel</label>
        </h2>
        <span>
          step {position + 1} of {steps.length}
        </span>
      </div>
      <input
        id="time"
        type="range"
        min={0}
        max={steps.length - 1}
        value={position}
        aria-valuetext={describe(current).join(' ')}
        onChange={(event) => jumpTo(steps[event.target.valueAsNumber].index)}
      />
      <ol className="steps">
        {steps.slice(firstRow, firstRow + ROWS).map((step) => {
          const [kind, detail] = describe(step);
          return (
            <li key={step.index} aria-current={step === current ? 'step' : undefined}>
              <span>{kind}</span> {detail}
            </li>
          );
        })}
      </ol>
    </section>
  );
}
