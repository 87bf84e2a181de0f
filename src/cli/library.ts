// What the library adds under Node: `import { readAsset } from 'feldwerk/node'`.

export { readAsset } from './assets';
