import { problem, tasks } from '../state/notices.js';

/** What is said over the picture. */
export function Notices() {
  const dismiss = () => {
    problem.value = '';
  };
  return (
    <div id="notices">
      {tasks.value.map(({ title, fraction, controller }) => (
        <p key={title} class="task">
          <bdi>{title}</bdi>
          <progress aria-label={title} value={fraction.value} />
          <button type="button" onClick={() => controller.abort()}>
            Cancel
          </button>
        </p>
      ))}
      {problem.value && (
        <p id="problem">
          <span role="alert">{problem.value}</span>
          <button type="button" onClick={dismiss}>
            Dismiss
          </button>
        </p>
      )}
    </div>
  );
}
