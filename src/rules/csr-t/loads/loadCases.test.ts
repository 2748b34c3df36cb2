import { expect, test } from 'vitest';
import { dynamicCases } from './loadCases';

// Tables 7.6.4 and 7.6.5 row by row as the rule prints them, with the b cases that the code finds by mirroring.
const TABLES = {
  full: `f_mv centre 1 -1 .5 -.2 -.2 -.1 -.1 -.2 -.2 -.3 -.3
    f_mh centre 0 0 0 1 -1 -.1 .1 0 0 0 0
    f_v centre -.2 .5 -.4 -.1 -.1 .5 .5 1 1 1 1
    f_v port -.2 .5 -.4 -.1 -.1 .2 .6 .8 1 .8 1
    f_v starboard -.2 .5 -.4 -.1 -.1 .6 .2 1 .8 1 .8
    f_v double_bottom -.2 .5 -.4 -.1 -.1 .5 .5 1 1 1 1
    f_t centre 0 0 0 0 0 1 -1 .5 -.5 .6 -.6
    f_l centre .3 -.6 1 -.3 -.3 -.1 -.1 -.5 -.5 -.6 -.6
    f_l port .3 -.6 1 -.4 -.2 -.1 -.1 -.5 -.5 -.6 -.6
    f_l starboard .3 -.6 1 -.2 -.4 -.1 -.1 -.5 -.5 -.6 -.6
    f_l double_bottom .3 -.6 1 -.3 -.3 -.1 -.1 -.5 -.5 -.6 -.6
    f_ctr port .7 -.6 .2 -.3 -.3 .5 .5 1 1 .9 .9
    f_bilge starboard .3 -.2 .1 -.4 -.1 .8 -.3 .9 .4 1 .4
    f_WL starboard .3 -.3 .1 -.6 -.1 .5 -.2 .8 .4 1 .4
    f_bilge port .3 -.2 .1 -.1 -.4 -.3 .8 .4 .9 .4 1
    f_WL port .3 -.3 .1 -.1 -.6 -.2 .5 .4 .8 .4 1`,
  ballast: `f_mv centre 1 -1 .4 -.4 -.4 -.1 -.1 -.2 -.2 -.2 -.2
    f_mh centre 0 0 0 1 -1 .1 -.1 -.1 .1 -.2 .2
    f_v centre -.1 .4 -.2 .1 .1 .5 .5 1 1 1 1
    f_v port -.1 .4 -.2 .1 .1 .1 .8 .7 1 .6 1
    f_v starboard -.1 .4 -.2 .1 .1 .8 .1 1 .7 1 .6
    f_t centre 0 0 0 0 0 1 -1 .8 -.8 .6 -.6
    f_l centre .2 -.1 1 -.6 -.6 0 0 -.2 -.2 -.1 -.1
    f_l port .2 -.1 1 -.6 -.4 0 0 -.2 -.2 -.1 -.1
    f_l starboard .2 -.1 1 -.4 -.6 0 0 -.2 -.2 -.1 -.1
    f_l double_bottom .2 -.1 1 -.4 -.4 0 0 -.2 -.2 -.1 -.1
    f_ctr port 1 -.8 .3 -.5 -.5 .3 .3 .8 .8 .4 .4
    f_bilge starboard .3 -.2 .1 -.4 0 .9 -.4 .9 .3 .9 .2
    f_WL starboard .3 -.2 .1 -.6 0 .7 -.4 .9 .2 1 .2
    f_bilge port .3 -.2 .1 0 -.4 -.4 .9 .3 .9 .2 .9
    f_WL port .3 -.2 .1 0 -.6 -.4 .7 .2 .9 .2 1`,
};

test.each(Object.entries(TABLES))('the factors in %s are those of the table, then reversed', (loading, table) => {
  for (const line of table.split('\n')) {
    const [key, place, ...cells] = line.trim().split(' ');
    const factors = dynamicCases(loading, place === 'starboard' ? -5 : 5, place).map((row) => row[key] + 0);
    expect(factors, line).toEqual([...cells.map(Number), ...cells.map((cell) => 0 - Number(cell))]);
  }
});

test('beam seas take 0.8', () => {
  const beam = dynamicCases('full', 1).filter(({ f_beta }) => f_beta === 0.8);
  expect(beam.map(({ name }) => name).join()).toBe('LC5a,LC5b,LC6a,LC6b,LC7a,LC7b,LC-5a,LC-5b,LC-6a,LC-6b,LC-7a,LC-7b');
});
