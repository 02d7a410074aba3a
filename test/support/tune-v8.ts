// The tests are many short runs, so the command line's settings for V8 suit them too.
import { tuneV8 } from '../../src/cli/tune-v8.js';

tuneV8();
