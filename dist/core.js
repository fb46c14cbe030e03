/*! Freighter 1.2.0 | MIT */
export{b_ as Freighter,b_ as default}from"./modules/runtime.js";