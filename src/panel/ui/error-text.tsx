export function ErrorText({ id, children }: { id?: string; children: string | undefined }) {
  return children ? (
    <p id={id} className="error" role="alert">
      {children}
    </p>
  ) : null;
}
