import type { Book } from '../calc/book/book';
import type { Linked } from '../calc/evaluate/linked';
import { type CheckResult, type Job, type Link, linkId } from '../calc/evaluate/result';
import type { Catalogue, Check, RawInputs } from '../calc/model/check';
import { EDITIONS, type Edition } from '../calc/model/scope';
import { type Text, t } from '../calc/text';
import { evaluateMembers, evaluateSafely, refusal, workingMembers } from './evaluateItem';
import { sectionWarnings } from './itemWarnings';
import { MAX_LINK_DEPTH } from './limits';
import { type ItemResult, linkedValue, linksOf } from './links';
import type { Item, Project } from './project';
import { type BookPart, bookPart } from './ruleBook/entries';
import { inputsAtSection, sectionIndexOf, sectionsOf, stationsOf } from './sections';
import { readShip, type Ship } from './ship';

export interface Evaluation {
  ship: Ship;
  /** In the project's order. */
  items: ItemResult[];
}

export interface EvaluatorOptions {
  /** Works every item in this edition, whatever it says. */
  edition?: Edition;
  /** Laid over the project's rule book, for trials. */
  trial?: (book: Book | undefined) => Book;
  /** Joins the section in the context of each check that reads one. */
  context?: Job['context'];
  /** Takes heavy checks off the thread. `onResult` says that evaluating again will give more. */
  background?: {
    run(slot: string, check: Check, job: Job): Promise<CheckResult | undefined>;
    /** Does the work of a long list, all of whose members have changed, bit by bit, for as long as it is wanted. */
    inSlices?(work: Iterator<void>, isWanted: () => boolean): Promise<void>;
    onResult(): void;
  };
}

/** More members than this cannot be worked out within a keystroke. */
export const LONG_LIST = 500;

interface Entry {
  /** All that the job was made from, compared by identity. */
  sources: unknown[];
  job: Job;
  known: WeakMap<RawInputs, CheckResult>;
  /** The members that `outcome` was worked out for. */
  members: Item['members'];
  outcome: Pick<ItemResult, 'result' | 'members' | 'stale'>;
  shown?: ItemResult;
}

type Resolved = readonly [link: Link, source: ItemResult | Text];

const sameEntries = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((value, i) => value === b[i]);

/** Works out a project again and again, redoing only the items whose inputs or links changed. */
export class ProjectEvaluator {
  private entries = new Map<string, Entry>();
  private bookParts?: { ruleBook: Project['ruleBook']; byCheck: Map<Check, BookPart> };
  private ship?: { typed: Project['ship']; read: Ship };

  constructor(private readonly options: EvaluatorOptions = {}) {}

  evaluate(project: Project, catalogue: Catalogue): Evaluation {
    if (!this.ship || this.ship.typed !== project.ship)
      this.ship = { typed: project.ship, read: readShip(project.ship) };
    const ship = this.ship.read;
    const find = itemFinder(project.items);
    const done = new Map<Item, ItemResult>();
    const path: Item[] = [];
    const cycles = new Map<Item, Text>();

    const follow = (from: Item, link: Link): Resolved => {
      const source = find(link.link);
      if (!('id' in source)) return [link, source];
      if (path.includes(source)) {
        const ring = path.slice(path.indexOf(source));
        const names = [...ring, source].map((item) => item.name || item.check).join(' → ');
        const cycle = t(`The links form a cycle: ${names}.`, `リンクが循環しています：${names}`);
        for (const item of ring) cycles.set(item, cycle);
        return [link, cycle];
      }
      if (path.length >= MAX_LINK_DEPTH) {
        return [
          link,
          t(`More than ${MAX_LINK_DEPTH} links in a row.`, `リンクの連鎖が ${MAX_LINK_DEPTH} 段を超えています。`),
        ];
      }
      const result = work(source);
      const cycle = cycles.get(source);
      return [link, cycle && cycle === cycles.get(from) ? cycle : result];
    };

    const work = (item: Item): ItemResult => {
      let result = done.get(item);
      if (result) return result;
      path.push(item);
      const links = linksOf(item).map((link) => follow(item, link));
      path.pop();
      result = this.workItem(item, catalogue.get(item.check), links, ship, project);
      done.set(item, result);
      return result;
    };

    const items = project.items.map(work);
    if (this.entries.size > items.length) {
      for (const id of this.entries.keys()) if (!('id' in find(id))) this.entries.delete(id);
    }
    return { ship, items };
  }

  private bookPartFor(check: Check, ruleBook: Project['ruleBook']) {
    if (!this.bookParts || this.bookParts.ruleBook !== ruleBook) this.bookParts = { ruleBook, byCheck: new Map() };
    const part = this.bookParts.byCheck.get(check) ?? bookPart(check, ruleBook);
    this.bookParts.byCheck.set(check, part);
    return part;
  }

  private workItem(item: Item, check: Check | undefined, links: Resolved[], ship: Ship, project: Project): ItemResult {
    const edition = this.options.edition ?? item.edition;
    const place = check?.section && sectionIndexOf(project, item);
    const context = typeof place === 'number' ? sectionsOf(project)[place] : undefined;
    const noSection = typeof place === 'object' ? place : undefined;
    const { entries = [], book, warnings } = check ? this.bookPartFor(check, project.ruleBook) : {};
    const sources: unknown[] = [check, item.inputs, item.overrides, edition, ship, context, noSection?.en];
    const stations = check?.stations && stationsOf(project, check.stations === 'sections');
    const ofSections = sectionWarnings(project, item, check, context);
    sources.push(...entries, JSON.stringify(stations), ...ofSections.map(({ message }) => message.en));
    for (const [link, source] of links)
      sources.push(linkId(link), ...('item' in source ? [source.result, source.item.name] : [source.en]));

    const previous = this.entries.get(item.id);
    let entry = previous;
    if (!entry || !sameEntries(entry.sources, sources) || entry.members !== item.members) {
      const linked = links.map(([link, source]): [string, Linked] => [
        linkId(link),
        'item' in source ? linkedValue(source, link.key) : { error: source },
      ]);
      const job: Job = {
        book: this.options.trial?.(book) ?? book,
        warnings: [...(warnings ?? []), ...ofSections],
        inputs: inputsAtSection(check, item.inputs, context),
        overrides: item.overrides,
        edition: EDITIONS.find((known) => known === edition),
        ship: ship.values,
        links: Object.fromEntries(linked),
        context:
          context === undefined && !stations
            ? undefined
            : { ...this.options.context, section: context, ...(stations && { stations }) },
      };
      const known: Entry['known'] = entry && sameEntries(entry.sources, sources) ? entry.known : new WeakMap();
      entry = {
        sources,
        job,
        known,
        members: item.members,
        outcome: noSection
          ? { result: refusal(item.check, job, noSection) }
          : this.outcomeOf(item, check, job, known, previous),
      };
      this.entries.set(item.id, entry);
    }
    const stale = entry.outcome.stale || links.some(([, source]) => 'item' in source && source.stale) || undefined;
    if (entry.shown?.item !== item || entry.shown.stale !== stale || entry.shown.result !== entry.outcome.result) {
      entry.shown = { item, check, ...entry.outcome, stale };
    }
    return entry.shown;
  }

  private outcomeOf(
    item: Item,
    check: Check | undefined,
    job: Job,
    known: Entry['known'],
    previous?: Entry,
  ): Entry['outcome'] {
    const refuse = (en: string, ja: string) => ({ result: refusal(item.check, job, t(en, ja)) });
    if (!check) {
      return refuse(`This version has no check "${item.check}".`, `この版にはチェック「${item.check}」がありません。`);
    }
    if (item.edition !== undefined && !job.edition) {
      return refuse(
        `The edition must be "amended" or "before", not "${item.edition}".`,
        `版は "amended" か "before" です（指定値："${item.edition}"）。`,
      );
    }
    const { members } = item;
    const { background } = this.options;
    const deliver = (outcome: () => Entry['outcome']) => {
      const entry = this.entries.get(item.id);
      if (entry?.job !== job) return;
      entry.outcome = outcome();
      background?.onResult();
    };
    if (members) {
      const work = () => evaluateMembers(check, job, members, known);
      // A cell that is edited while the list is outdated does not make it any quicker to work out.
      const isSameList =
        previous?.sources[0] === check &&
        (previous.members === members || (previous.outcome.stale && previous.members?.length === members.length));
      if (!background?.inSlices || !isSameList || members.length <= LONG_LIST) return work();
      const isWanted = () => this.entries.get(item.id)?.job === job;
      void background.inSlices(workingMembers(check, job, members, known), isWanted).then(() => deliver(work));
      return { ...previous.outcome, stale: true };
    }
    if (!check.heavy || !background) return { result: evaluateSafely(check, job) };

    void background.run(item.id, check, job).then((result) => result && deliver(() => ({ result })));
    const last = previous?.sources[0] === check ? previous.outcome : refuse('Being worked out…', '計算中です…');
    return { result: last.result, stale: true };
  }
}

/** Finds an item by its id, or else by its name; or says why not. */
function itemFinder(items: readonly Item[]): (reference: string) => Item | Text {
  let index: { ids: Map<string, Item>; names: Map<string | undefined, Item | 'several'> } | undefined;
  return (reference) => {
    if (!index) {
      index = { ids: new Map(items.map((item) => [item.id, item])), names: new Map() };
      for (const item of items) index.names.set(item.name, index.names.has(item.name) ? 'several' : item);
    }
    const found = index.ids.get(reference) ?? index.names.get(reference);
    if (found === 'several')
      return t(`Several items are named "${reference}".`, `「${reference}」という名前の項目が複数あります。`);
    return (
      found ??
      t(
        `The link is broken: there is no item "${reference}".`,
        `リンクが切れています。項目「${reference}」がありません。`,
      )
    );
  };
}

export const evaluateProject = (project: Project, catalogue: Catalogue, edition?: Edition): Evaluation =>
  new ProjectEvaluator({ edition }).evaluate(project, catalogue);
