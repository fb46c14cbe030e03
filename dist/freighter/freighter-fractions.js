window[Symbol.for("326fc6d8")]?.("fractions",["conflicts","core"],t=>{"use strict";const[e]=t.conflicts;let{132:r}=t.core;r([{name:"fractions",Vi:[e]}],!0)});
