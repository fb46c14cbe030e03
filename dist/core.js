/*! Freighter 1.2.0 | MIT */
export{b$ as Freighter,b$ as default}from"./modules/runtime.js";