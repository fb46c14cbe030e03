/*! Freighter 1.2.0 | MIT */
import{c as r}from"./conflicts.js";import{h as s}from"./runtime.js";var o=s({name:"fractions",de:[r]});export{o as g};