import type { Scope } from '../../../calc';

/** The plates from aft to forward, each with its row's index. */
export const plateSpans = (scope: Scope, table: string) =>
  scope
    .rows(table)
    .map((row, index) => ({ row, index, aft: row.num('x_aft'), fore: row.num('x_fore'), t_net: row.num('t_net') }))
    .sort((a, b) => a.aft - b.aft);

export const meet = (fore: number, aft: number | undefined) => aft !== undefined && Math.abs(fore - aft) < 1e-6;

export const buttsOf = (scope: Scope) =>
  plateSpans(scope, 'plates').flatMap((plate, i, plates) => {
    const next = plates[i + 1];
    if (!next || !meet(plate.fore, next.aft)) return [];
    return { name: `${plate.row.name} / ${next.row.name}`, x_butt: plate.fore, t_aft: plate.t_net, t_fore: next.t_net };
  });
