import { toast } from './toast.tsx';

/** On plain HTTP there is no clipboard at all. */
export async function copy(text: string, done = 'Copied'): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(done);
  } catch {
    toast('This browser will not copy from here. Select the text and copy it yourself.');
  }
}
