/*! Freighter 1.2.0 | MIT */
export{bV as Freighter,bV as default}from"./modules/runtime.js";