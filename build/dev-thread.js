// Lets a thread of `npm run dev` run TypeScript. On Node 20 it does not inherit the loader of its process.
import { register } from 'tsx/esm/api';

register();
