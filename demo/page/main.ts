// This comes first, because it defines the controls in an order that matters.
import './twins.js';
import '../examples/catalogue.js';
import '../examples/disclosure.js';
import '../examples/slider.js';
import '../examples/toast.js';
import './controls.js';
import './grid.js';
import './playground.js';
