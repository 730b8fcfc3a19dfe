export function UnsavedDot() {
  return <span className="dot" role="img" aria-label="Unsaved" title="Unsaved changes" />;
}
