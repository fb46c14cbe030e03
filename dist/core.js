/*! Freighter 1.2.0 | MIT */
export{bW as Freighter,bW as default}from"./modules/runtime.js";