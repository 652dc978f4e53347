/** Saving a command's output, and uploading lists. A plain link or form could not send the token. */
import { all, element, one } from '../../output/html/browser/dom.js';
import { go } from './navigation.js';
import { authorization } from './token.js';

const KEPT_FOR_SAVING_MS = 60_000;

async function request(address: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(address, { ...init, headers: authorization() }).catch(() => {
    throw new Error('The explorer did not answer. Check that "dblp serve" is still running.');
  });
  if (response.ok) return response;
  throw new Error(((await response.json()) as { error: { message: string } }).error.message);
}

/** `work` returns its warnings. They, or its failure, are shown in the `.outcome` of `within`. */
async function withOutcome(within: HTMLElement, busy: string, work: () => Promise<readonly string[]>): Promise<void> {
  const outcome = one('.outcome', within);
  outcome.replaceChildren(busy);
  const lines = await work().catch((error: Error) => [error.message]);
  outcome.replaceChildren(...lines.map((line) => element('p', { class: 'caution' }, line)));
}

/** Returns the warnings that the view does not show already. */
async function save({ dataset }: HTMLElement): Promise<string[]> {
  const response = await request(dataset.download!);
  const form = await response.formData().catch(() => {
    throw new Error('The file broke off, so nothing was saved. The command gives it with no time limit.');
  });
  const file = form.get('file') as File;
  const href = URL.createObjectURL(new Blob([file], { type: 'application/octet-stream' }));
  element('a', { href, download: `${dataset.name}${file.name}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_FOR_SAVING_MS);
  const warnings = (JSON.parse(String(form.get('warnings'))) as string[]).flatMap((text) => text.split('\n'));
  const lettersOf = (text: string | null): string => (text ?? '').replace(/[\s"]/g, '');
  const shown = lettersOf(one('#view').textContent);
  return warnings.filter((warning) => !shown.includes(lettersOf(warning)));
}

/** Goes on to `then`, with the ids of the files as the parameter `name`. */
async function upload(files: readonly File[], name: string, then: string): Promise<string[]> {
  const next = new URL(then, location.href);
  next.searchParams.delete(name);
  for (const file of files) {
    const response = await request(`/lists?name=${encodeURIComponent(file.name)}`, { method: 'POST', body: file });
    next.searchParams.append(name, ((await response.json()) as { id: string }).id);
  }
  // An id follows from the content. So the choices of this address still hold if it names the same files.
  const isSame = String(next.searchParams.getAll(name)) === String(new URLSearchParams(location.search).getAll(name));
  go(isSame ? location.pathname + location.search : next.pathname + next.search);
  return [];
}

function uploadTo(input: HTMLInputElement, files: readonly File[]): void {
  if (files.length === 0) return;
  void withOutcome(input.closest('.upload')!, 'Reading…', async () => {
    if (files.length > 1 && !input.multiple) throw new Error('Give one file here, and not several.');
    return upload(files, input.dataset.upload!, input.dataset.then!);
  });
}

/** A file that misses its field goes to the first one that is empty. On a view that has none, it is a list of people. */
function drop(event: DragEvent): void {
  const files = Array.from(event.dataTransfer?.files ?? []);
  if (files.length === 0) return;
  event.preventDefault();
  const inputs = all<HTMLInputElement>('[data-upload]');
  const hit = inputs.find((input) => input.closest('.drop')!.contains(event.target as Node));
  const input = hit ?? inputs.find((one) => !one.closest('.filled')) ?? (inputs.length === 1 ? inputs[0] : undefined);
  if (input) uploadTo(input, files);
  else if (inputs.length > 0)
    void withOutcome(inputs[0].closest('.upload')!, '', async () => ['Drop the file on the field that it is for.']);
  else {
    const then = location.pathname === '/reviewers' ? '/committee' : '/department';
    upload(files.slice(0, 1), 'roster', then).catch((error: Error) => alert(error.message));
  }
}

export function handleFiles(): void {
  document.addEventListener('click', ({ target }) => {
    const button = target instanceof Element ? target.closest<HTMLElement>('[data-download]') : null;
    if (button) void withOutcome(button.closest('.tools')!, 'Preparing the file…', () => save(button));
  });
  document.addEventListener('change', ({ target }) => {
    if (!(target instanceof HTMLInputElement) || target.dataset.upload === undefined) return;
    uploadTo(target, Array.from(target.files ?? []));
    // The same file may be chosen again, once it has been corrected.
    target.value = '';
  });
  document.addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
  );
  document.addEventListener('drop', drop);
}
