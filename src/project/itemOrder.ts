import type { Project } from './project';

/** The entries under their headings, each heading where its first entry stood. */
export function grouped<Entry>(entries: readonly Entry[], headingOf: (entry: Entry) => string): [string, Entry[]][] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const group = groups.get(headingOf(entry)) ?? [];
    group.push(entry);
    groups.set(headingOf(entry), group);
  }
  return [...groups];
}

export function moved<Entry>(entries: readonly Entry[], from: number, to: number): Entry[] {
  if (to < 0 || to >= entries.length) return [...entries];
  return entries.toSpliced(from, 1).toSpliced(to, 0, ...entries.slice(from, from + 1));
}

/** An item whose id is not listed comes last. */
export function withItemOrder(project: Project, ids: readonly string[]): Project {
  const places = new Map(ids.map((id, place) => [id, place]));
  const placeOf = (id: string) => places.get(id) ?? ids.length;
  return { ...project, items: project.items.toSorted((a, b) => placeOf(a.id) - placeOf(b.id)) };
}
