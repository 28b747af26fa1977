// What the command and the playground need. It is not part of the public API.
export { drawingOf } from './drawing.js';
export { isMap } from './files/detect.js';
