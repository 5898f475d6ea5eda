/** `value` runs from 0 to 1. Without it, the bar only shows that work goes on. */
export function Progress({ label, value }: { label: string; value?: number }) {
  const known = value !== undefined && Number.isFinite(value);
  const percent = known ? Math.round(100 * Math.min(1, Math.max(0, value))) : undefined;
  return (
    <div className="progress numeric">
      <span>{label}</span>
      <div className="progress-track" role="progressbar" aria-label={label} aria-valuenow={percent}>
        {known ? (
          <div className="progress-bar" style={{ width: `${percent}%` }} />
        ) : (
          <div className="progress-bar unknown" />
        )}
      </div>
    </div>
  );
}
