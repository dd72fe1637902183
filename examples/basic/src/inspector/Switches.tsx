import { server } from '../api';
import { isMasking } from '../slices';
import { useAppDispatch, useAppSelector } from '../store';

export function Switches() {
  const dispatch = useAppDispatch();
  return (
    <section className="switches">
      <label>
        {/* The server is outside the store, so time travel leaves this one alone. */}
        <input type="checkbox" onChange={(event) => (server.isDown = event.target.checked)} />
        Make the API fail
      </label>
      <label>
        <input
          type="checkbox"
          checked={useAppSelector((state) => state.isMasking)}
          onChange={() => dispatch(isMasking.actions.toggled())}
        />
        Mask the preview’s URL
      </label>
    </section>
  );
}
