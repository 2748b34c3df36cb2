import { applicability } from './applicability';
import { bilgeLongitudinals } from './bilgeLongitudinals';
import { machineryDoubleBottom } from './machineryDoubleBottom';

export const checks = [applicability, machineryDoubleBottom, bilgeLongitudinals];
