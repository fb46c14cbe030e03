/*! Freighter 1.2.0 | MIT */
import{$ as r}from"./runtime.js";function t(t,n){const o=r(t);try{return o.getElementById(n.replace(/^#/,""))??o.querySelector(n)}catch{return null}}export{t as l};