// Makes a misspelled diagnostic code in src/ or scripts/ a type error. tsc does not copy this file to dist/.
import './codes.js';

declare module './codes.js' {
  interface OwnSource {
    isChecked: true;
  }
}
