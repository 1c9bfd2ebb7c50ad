export const fileName = (name: string): string => name.replace(/[\\/:*?"<>|]/g, '-');

export function download(name: string, content: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = fileName(name);
  link.click();
  // The browser may not have started to read it yet.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function inOrder(files: File[]): File[] {
  const path = (file: File): string => file.webkitRelativePath || file.name;
  return files
    .filter((file) => !/(^|\/)\./.test(path(file)))
    .sort((a, b) => path(a).localeCompare(path(b), 'en', { numeric: true }));
}

/** Asks the user for files. Empty if they cancel. */
export function chooseFiles({ folder = false, multiple = true } = {}): Promise<File[]> {
  const input = document.createElement('input');
  Object.assign(input, { type: 'file', multiple, webkitdirectory: folder, hidden: true });
  // Safari collects an input that is not in the page before it can answer.
  document.body.append(input);
  return new Promise<File[]>((resolve) => {
    input.onchange = () => resolve(inOrder([...(input.files ?? [])]));
    input.oncancel = () => resolve([]);
    input.click();
  }).finally(() => input.remove());
}

/** The files of a drop, with those inside folders. Call it while the event is being handled. */
export async function droppedFiles(transfer: DataTransfer): Promise<File[]> {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry());
  if (!entries.some((entry) => entry?.isDirectory)) return inOrder([...transfer.files]);
  return inOrder((await Promise.all(entries.map(filesUnder))).flat());
}

async function filesUnder(entry: FileSystemEntry | null): Promise<File[]> {
  if (!entry) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((...settle) =>
      (entry as FileSystemFileEntry).file(...settle),
    );
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  for (;;) {
    // A folder is listed a hundred entries at a time.
    const batch = await new Promise<FileSystemEntry[]>((...settle) =>
      reader.readEntries(...settle),
    );
    if (batch.length === 0) return files;
    for (const child of batch) files.push(...(await filesUnder(child)));
  }
}
