import '../examples/catalogue.js';
import '../examples/list.js';
import '../examples/submit.js';
import '../examples/theme.js';
import './grid.js';
import './playground.js';
