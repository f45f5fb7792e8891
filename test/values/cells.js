// Plans and cells are meant to be indistinguishable, so only the library's own record tells which
// of the two has run.
import { cellsOf } from '../../dist/modules/values/cell.js';

/** The places of an element whose values are in cells. A plan has written any others. */
export const placesInCells = (element) => [...cellsOf(element).keys()];
