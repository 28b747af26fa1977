import { testQueue } from '@pq/contract';
import { describe, it } from 'vitest';
import { QuickHeap } from '../src/index.js';
import { JsLayers } from '../src/js-layers.js';
import { specs } from '../src/specs.js';

/** Gets layers within a few pushes, is parked, and goes to JavaScript and back, so that short scripts cross it all. */
class Restless extends QuickHeap {
  pushes = 0;

  constructor(options) {
    super({ ...options, capacity: 1024 });
    this.pushesUntilCheck = 3;
  }

  push(item, priority) {
    super.push(item, priority);
    const layers = this.layered?.layers;
    if (++this.pushes === 40 && layers?.engine === 'wasm') layers.park();
    if (this.pushes === 400 && layers) this.layered.moveTo(new JsLayers());
  }
}

for (const spec of specs) testQueue(spec, { describe, it });

testQueue({ name: 'a quick heap that changes its state', create: () => new Restless() }, { describe, it });
