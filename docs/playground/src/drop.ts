import { byId } from './dom.js';

/** Calls `onFiles` with whatever is dropped anywhere on the page, or chosen with the button. */
export function acceptFiles(onFiles: (files: File[]) => void): void {
  const picker = byId<HTMLInputElement>('picker');
  byId('open').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    onFiles([...picker.files!]);
    picker.value = '';
  });

  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') onFiles([...event.dataTransfer.files]);
    });
  }
}
