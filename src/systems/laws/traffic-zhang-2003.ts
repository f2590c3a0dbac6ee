// Zhang's traffic model of 2003, whose drivers have a memory, with the speed law of del Castillo (2012).

import type { System } from '../../problem/system.ts';
import { optionalAmount } from '../euler/transport.ts';
import { positiveParameter } from '../traffic/road.ts';
import { zhangModel } from '../traffic/zhang.ts';
import { PURE, VELOCITY } from '../units.ts';

const model = zhangModel('traffic-zhang-2003', { memory: true });

const zhang2003: System = {
  ...model,
  parameters: {
    ...model.parameters,
    beta: optionalAmount("The strength of drivers' memory.", PURE),
    cJam: positiveParameter('How fast waves run back through a jam.', 7, VELOCITY),
    shape: {
      description: 'The exponent θ of the speed law. The larger it is, the sharper the peak of the flow.',
      default: 3,
      unit: PURE,
      check: (value) => (value > 1 ? undefined : 'must be greater than 1'),
    },
  },
};

export default zhang2003;
