import { type Limit, type NumberInput, num, t } from '../../calc';

export const DRAUGHT = t('Draught in the loading condition', '考慮する積付状態の喫水');

export const alongShip = (label = t('Distance from the aft end', 'L の後端からの距離')): NumberInput =>
  num('m', label, { min: 0, typical: [0.1, 400] });

export const acrossShip = (label = t('From the centreline, port positive', '船体中心線からの距離（左舷が正）')) =>
  num('m', label, { signed: true, typical: [0.001, 40] });

export const aboveBase = (label = t('Above the baseline', '基線からの高さ')): NumberInput =>
  num('m', label, { min: 0, typical: [0.001, 70] });

export const LOAD_POINT = t('Load point', '荷重計算点');

export const withinLength = (key: string): Limit => ({
  require: `${key} <= L`,
  input: key,
  message: t('Must be between 0 and L = {L} m.', '0 以上、L = {L} m 以下としてください。'),
});

// The margin lets in a point on the mid-thickness line of the shell.
export const withinBreadth = (key: string): Limit => ({
  require: `abs(${key}) <= B / 2 + 0.05`,
  input: key,
  message: t('Lies outside the ship (B = {B} m).', '船体の外側の位置です（B = {B} m）。'),
});

export const draughtLimit: Limit = {
  require: 'T_LC <= T_SC',
  input: 'T_LC',
  message: t('Must not exceed the scantling draught, {T_SC} m.', '構造用喫水 {T_SC} m 以下としてください。'),
};

export const belowDepth = (key: string): Limit => ({
  require: `${key} < D`,
  input: key,
  message: t('Must be less than the depth, {D} m.', '船の深さ {D} m 未満としてください。'),
});

export const depthLimit = belowDepth('T_SC');

export const GYRATION = t('Roll radius of gyration', 'ロールの環動半径');

export const METACENTRIC_HEIGHT = t('Metacentric height', 'メタセンタ高さ');
