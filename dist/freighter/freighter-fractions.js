window[Symbol.for("942a0aef")]?.("fractions",["conflicts","core"],t=>{"use strict";const[e]=t.conflicts;let{132:r}=t.core;r([{name:"fractions",Xi:[e]}],!0)});
