import { toast } from './toast.tsx';

/**
 * The older way to copy, and the only one on plain HTTP. Safari copies nothing unless something is
 * selected. A selected range, unlike a field, takes no focus from an open dialog.
 */
function copyByCommand(text: string): boolean {
  const holder = document.createElement('span');
  holder.className = 'visually-hidden';
  holder.textContent = text;
  document.body.append(holder);
  getSelection()?.selectAllChildren(holder);
  function fill(event: ClipboardEvent): void {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  }
  document.addEventListener('copy', fill);
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  holder.remove();
  return isCopied;
}

export async function copy(text: string, done = 'Copied'): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyByCommand(text)) {
      return toast('This browser will not copy from here. Select the text and copy it yourself.');
    }
  }
  toast(done);
}
