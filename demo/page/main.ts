// This comes first, because it defines the controls in an order that matters.
import './twins.js';
import '../examples/disclosure.js';
import '../examples/slider.js';
import '../examples/toast.js';
import './behaviour.js';
import './controls.js';
import './playground.js';
