interface ViewDetail {
    /** The current item, which is the first visible one unless the carousel is centred, counted from 0. */
    index: number;
    visible: number;
    total: number;
}
interface FreighterEventDetails {
    init: ViewDetail;
    change: ViewDetail;
    settle: ViewDetail;
    itemclick: {
        item: HTMLElement;
        index: number;
        target: Element;
    };
    load: {
        url: string;
        total: number;
    };
    error: {
        message: string;
        url?: string;
    };
    destroy: null;
}
/** The events that bubble from a container. */
type FreighterEventMap = {
    [Name in keyof FreighterEventDetails as `freighter:${Name}`]: CustomEvent<FreighterEventDetails[Name]>;
};

declare const RESIZING_METHODS: readonly ["none", "stretch", "stretch-gap", "stretch-scale", "stretch-populate", "page"];
type ResizingMethod = (typeof RESIZING_METHODS)[number];

declare const WRAPPING_METHODS: readonly ["none", "wrap-simple", "wrap-smart", "wrap-rewind"];
type WrappingMethod = (typeof WRAPPING_METHODS)[number];

declare const ENGLISH: {
    carousel: string;
    slide: string;
    previous: string;
    next: string;
    pause: string;
    play: string;
    page: string;
    status: string;
    close: string;
    loading: string;
    failed: string;
    retry: string;
    zoom: string;
    pictureFailed: string;
};
/** Optional, so that a `Labels` written before they existed still compiles. */
type LaterLabel = 'zoom' | 'pictureFailed';
type Labels = Omit<typeof ENGLISH, LaterLabel> & Partial<Record<LaterLabel, string>>;

/** One sort of value. `parse` gives `undefined`, or throws, for text that it does not accept. allowed.ts puts each into words. */
interface Kind<Value> {
    parse: (text: string) => Value | undefined;
    /** Whether the bare attribute means "on" rather than "left blank". */
    isSwitch?: boolean;
    /** Whether it takes breakpoints, as every size, count, time, switch and choice does. */
    canVary?: boolean;
    choices?: readonly string[];
    /** For a count: its limit, and whether it must be whole. */
    most?: number;
    isWhole?: boolean;
    /** The kind of number that it takes besides on and off. */
    amount?: Kind<number>;
    /** For text with a syntax of its own, which the starter has no use for. `parse` keeps it as it is, and syntaxes.ts reads it. */
    syntax?: 'easing' | 'styles' | 'labels';
}

interface Option<Value> extends Kind<Value> {
    fallback: Value;
}
/** Options by their names in script. The one-line comment above each is its text in the reference. */
type OptionTable = Record<string, Option<unknown>>;
type ValuesOf<Table extends OptionTable> = {
    [Key in keyof Table]: Table[Key]['fallback'];
};

/** The options that belong to no plugin. */
declare const CORE_OPTIONS: {
    /** How items are sized; `page` keeps the page's own grid. Giving an item width changes the default to `none`. */
    resizingMethod: Option<"none" | "page" | "stretch" | "stretch-gap" | "stretch-populate" | "stretch-scale">;
    /** What happens at the ends. */
    wrappingMethod: Option<"none" | "wrap-rewind" | "wrap-simple" | "wrap-smart">;
    /** Item width in px, or `auto` for each item's own width. */
    itemWidth: Option<number | "auto">;
    /** Exact item height in px. Left out, it is at least 150 and grows to the tallest item; `auto` has no minimum. */
    itemHeight: Option<number | "auto">;
    /** Space between items, in px. */
    itemSpacing: Option<number>;
    /** How many items are in view. A fraction, such as 1.2, shows a slice of the next. */
    numItemsVisible: Option<number>;
    /** How many items one step moves. */
    scrollBy: Option<number>;
    /** Step by however many items are in view. */
    syncScrollWithVisibility: Option<boolean>;
    /** Off takes away the arrows, dots, drag, wheel and keys. Autoplay and script still move it. */
    scrollable: Option<boolean>;
    /** How long a move takes in ms, whatever the distance. 0 is instant. */
    transitionDuration: Option<number>;
    /** The wait before a move starts, in ms. */
    transitionDelay: Option<number>;
    /** The easing of a move. */
    transitionTimingFunction: Option<string>;
    /** The words that visitors see and hear. */
    labels: Option<Partial<Labels>>;
    /** The item shown first, counted from 1. */
    start: Option<number>;
    /** Names the items, at any depth. */
    items: Option<string>;
};
type CoreValues = ValuesOf<typeof CORE_OPTIONS>;

/** What every build knows of a plugin, even one that lacks its code. The starter holds them all, so each stays small. */
interface Manifest<Own extends OptionTable = OptionTable> {
    options?: Own;
    /** The smallest build that has its code. Without one, that is the whole file. Only the starter's core has a `starter` one. */
    builtInto?: 'core' | 'lite' | 'starter';
    /** Whether the starter fetches it only when it is needed. Left out, that holds for all but the core's. */
    isDeferred?: boolean;
    /** Whether a click has to wait for its code, while the carousel itself need not. */
    takesClicks?: true;
    /** Whether a carousel with these options needs its code. */
    isAskedFor?(this: void, values: ValuesOf<Own> & CoreValues, container?: Element): boolean;
    /** Attributes that need its code, on any element of the page. */
    attributes?: readonly string[];
    /** The px that it adds under the row while it is asked for, which the starter keeps free. */
    roomBelow?(this: void, values: ValuesOf<Own> & CoreValues): number;
    /** The defaults of other options, while it is asked for. */
    defaults?: Record<string, unknown>;
}

/** Roles, names, announcements and the focus. */
declare const _default$W: Manifest<Record<never, never>>;

/** The row is as high as the tallest item in view. */
declare const _default$V: Manifest<{
    /** Make the row as high as the tallest item in view. */
    adaptiveHeight: Option<boolean>;
}>;

/** Previous and Next, and the controls' place above the items. */
declare const _default$U: Manifest<{
    /** Show the arrows. */
    buttons: Option<boolean>;
}>;

/** The author's own buttons, dots and status text. */
declare const _default$T: Manifest<Record<never, never>>;

/** Moving by itself, and all that pauses that. */
declare const _default$S: Manifest<{
    /** Move by itself. */
    autoScroll: Option<boolean>;
    /** The wait from the end of one automatic move to the start of the next, in ms. */
    autoScrollInterval: Option<number>;
    /** `right` acts as Next and `left` as Previous. A marquee follows it too. */
    autoScrollDirection: Option<"left" | "right">;
    /** Hold autoplay under the mouse. The wait starts again when the mouse leaves. */
    autoScrollPauseOnHover: Option<boolean>;
    /** A click, drag or key in the carousel ends autoplay. */
    autoScrollStopOnInteraction: Option<boolean>;
    /** Show a Pause button whenever it moves by itself. */
    pauseButton: Option<boolean>;
}>;

/** The neighbours show beyond the container. */
declare const _default$R: Manifest<{
    /** Show the neighbours beyond the container, out to the window's edges. */
    bleed: Option<boolean>;
}>;

/** Arrows and Pause in the page's text colour. */
declare const _default$Q: Manifest<{
    /** What the arrows and Pause look like: a disc, or in the page's text colour a ring or the sign alone. */
    buttonLook: Option<"disc" | "outline" | "plain">;
}>;

/** Arrows beside the row or under it. */
declare const _default$P: Manifest<{
    /** Where the arrows stand. `auto` is `below` if they would cover words or a control, and is the default with `page` sizing. */
    buttonPlace: Option<"auto" | "below" | "outside" | "over">;
}>;

/** Any CSS properties in camel or kebab case, and `position: top | center | bottom`. */
type ButtonStyle = Record<string, string | number>;
/** CSS for the arrows, given as options. */
declare const _default$O: Manifest<{
    /** CSS for both arrows. */
    buttonStyles: Option<ButtonStyle>;
    /** CSS for the Previous arrow. */
    leftButtonStyles: Option<ButtonStyle>;
    /** CSS for the Next arrow. */
    rightButtonStyles: Option<ButtonStyle>;
    /** CSS for either arrow under the mouse. */
    buttonHoverStyles: Option<ButtonStyle>;
    /** CSS for the Previous arrow under the mouse. */
    leftButtonHoverStyles: Option<ButtonStyle>;
    /** CSS for the Next arrow under the mouse. */
    rightButtonHoverStyles: Option<ButtonStyle>;
}>;

/** A stack, with the current item on top. The edges of the others show in the room that `peek` keeps. */
declare const _default$N: Manifest<{
    effect: Option<"cards" | "coverflow" | "custom" | "none" | "scale">;
}>;

/** The current item stands in the middle. */
declare const _default$M: Manifest<{
    /** Keep the current item in the middle. */
    center: Option<boolean>;
}>;

/** Settles options that have no meaning together. The plugins that have such options bring it along. */
declare const _default$L: Manifest<Record<never, never>>;

/** Fills the view of a ring that has too few items. */
declare const _default$K: Manifest<Record<never, never>>;

/** The neighbours turn towards the current item, and tuck behind it. */
declare const _default$J: Manifest<{
    effect: Option<"cards" | "coverflow" | "custom" | "none" | "scale">;
}>;

/** Gives each item `--freighter-offset`, for effects of the page’s own. */
declare const _default$I: Manifest<{
    effect: Option<"cards" | "coverflow" | "custom" | "none" | "scale">;
}>;

/** Says why, when a page cannot work as asked. */
declare const _default$H: Manifest<Record<never, never>>;

/** A dot for each page. */
declare const _default$G: Manifest<{
    /** Show a dot for each page. */
    dots: Option<boolean>;
}>;

/** Bars, numbers, thumbnails or titles for dots. */
declare const _default$F: Manifest<{
    /** What the dots look like. Giving a look switches them on. */
    dotsLook: Option<"bars" | "dots" | "numbers" | "thumbnails" | "titles">;
}>;

/** Dots that lie over the row. */
declare const _default$E: Manifest<{
    /** Where the dots stand: under the row, or over its foot. */
    dotsPlace: Option<"below" | "over">;
}>;

/** Poses items around the current one. The effects that do so bring it along. */
declare const _default$D: Manifest<{
    /** How items look on their way past. `scale` and `coverflow` show two items' width unless told otherwise. */
    effect: Option<"cards" | "coverflow" | "custom" | "none" | "scale">;
}>;

/** Words that come in, or a picture that grows. */
declare const _default$C: Manifest<{
    /** How an item arrives: its words `rise` or `fade` in, or its picture grows slowly (`zoom`) while it plays. */
    entrance: Option<"fade" | "none" | "rise" | "zoom">;
}>;

/** Pages cross-fade in place. */
declare const _default$B: Manifest<{
    /** Cross-fade in place. */
    fade: Option<boolean>;
}>;

/** Lets Tab reach our controls in a modal whose script traps the focus. */
declare const _default$A: Manifest<Record<never, never>>;

/** A count such as 1.2, which shows a slice of the next item. */
declare const _default$z: Manifest<Record<never, never>>;

/** The view may rest between items. */
declare const _default$y: Manifest<{
    /** A drag or a trackpad moves it freely, and it rests anywhere. */
    freeScroll: Option<boolean>;
}>;

/** Keeps the address up to date. */
declare const _default$x: Manifest<{
    /** Show the item whose id is in the address, and keep the address up to date. */
    hash: Option<boolean>;
}>;

/** Drag, swipe, wheel, keys and clicks. */
declare const _default$w: Manifest<{
    /** Follow a swipe or a mouse drag. */
    draggable: Option<boolean>;
}>;

/** An item may ask autoplay for a wait of its own. */
declare const _default$v: Manifest<Record<never, never>>;

/** The order of Tab, and a focus ring that can be seen. */
declare const _default$u: Manifest<Record<never, never>>;

/** Labels in the page's language. */
declare const _default$t: Manifest<Record<never, never>>;

/** Lets a modal, a menu or a blend in an item reach out of the carousel. */
declare const _default$s: Manifest<Record<never, never>>;

/** Opens an item in a dialog. */
declare const _default$r: Manifest<{
    /** Open an item in a dialog when it is clicked. */
    lightbox: Option<boolean>;
    /** Let the browser's Back button close the lightbox. */
    lightboxHistory: Option<boolean>;
}>;

/** Replaces the items from a URL. */
declare const _default$q: Manifest<{
    /** The URL of HTML or a JSON feed that replaces the items. */
    load: Option<string>;
    /** Where the array is in a JSON feed, such as `data.products`. */
    loadPath: Option<string>;
}>;

/** An endless drift. */
declare const _default$p: Manifest<{
    /** Drift endlessly at this many px a second. `true` is 60. */
    marquee: Option<number>;
}>;

/** Sets aside the places and the height that a masonry script has written. `page` asks for it. */
declare const _default$o: Manifest<Record<never, never>>;

/** Loads pictures ahead, pauses what leaves the view, and holds autoplay for what is playing. */
declare const _default$n: Manifest<Record<never, never>>;

/** Gets along with the page's other scripts and styles. */
declare const _default$m: Manifest<Record<never, never>>;

/** Keeps a carousel in an item, and its controls, out of the outer one's way. */
declare const _default$l: Manifest<Record<never, never>>;

/** Notices what a running carousel needs, and has the starter fetch it. */
declare const _default$k: Manifest<Record<never, never>>;

/** Each item keeps its own width. */
declare const _default$j: Manifest<Record<never, never>>;

/** Keeps the look of the page's own grid. */
declare const _default$i: Manifest<Record<never, never>>;

/** Shows a slice of the neighbour at each end. */
declare const _default$h: Manifest<{
    /** Px kept on each side for the gap and the neighbour. `true` is 40. */
    peek: Option<number>;
}>;

/** Remembers the position. */
declare const _default$g: Manifest<{
    /** Remember the position for this browser tab. */
    persist: Option<boolean>;
}>;

/** Shows what a link, a form or an editor points at. */
declare const _default$f: Manifest<Record<never, never>>;

/** Has AOS and ScrollReveal show what a move brings in. */
declare const _default$e: Manifest<Record<never, never>>;

/** A page of several rows. */
declare const _default$d: Manifest<{
    /** How many rows a page holds. With more than one, a step is a page. */
    rows: Option<number>;
}>;

/** The neighbours are smaller. */
declare const _default$c: Manifest<{
    effect: Option<"cards" | "coverflow" | "custom" | "none" | "scale">;
}>;

/** A bar that shows the place, and can be dragged. */
declare const _default$b: Manifest<{
    /** Show a bar under the row, which can be dragged. */
    scrollbar: Option<boolean>;
}>;

/** Items of one size, by the resizing method. */
declare const _default$a: Manifest<Record<never, never>>;

/** A click on a slice of an item brings it into view. */
declare const _default$9: Manifest<Record<never, never>>;

/** Slices that overlap, or hang out of the row. The plugins that have such slices bring it along. */
declare const _default$8: Manifest<Record<never, never>>;

/** Lines up the parts of cards that are on a subgrid. `sizing` asks for it. */
declare const _default$7: Manifest<Record<never, never>>;

/** Fades and clips the controls with their row, where they stand outside it. */
declare const _default$6: Manifest<Record<never, never>>;

/** Keeps an upright picture from making a row of wide ones taller. `page` asks for it. */
declare const _default$5: Manifest<Record<never, never>>;

/** Items that select another carousel's. */
declare const _default$4: Manifest<{
    /** Names the carousel that these items select and follow. */
    thumbnailsFor: Option<string>;
}>;

/** Lets shadows and menus reach outside the row. */
declare const _default$3: Manifest<{
    /** Off lets shadows, badges and menus reach outside the row. With `page` sizing the default is off. */
    clip: Option<boolean>;
}>;

/** Keeps the widths of a grid whose items are not all alike. `page` asks for it. */
declare const _default$2: Manifest<Record<never, never>>;

/** Moves up and down. */
declare const _default$1: Manifest<{
    /** Move up and down. */
    vertical: Option<boolean>;
}>;

/** The words for a bad value or a misspelt option. */
declare const _default: Manifest<Record<never, never>>;

declare namespace catalogue {
  export {
    _default$W as accessibility,
    _default$V as adaptiveHeight,
    _default$U as arrows,
    _default$T as authorControls,
    _default$S as autoplay,
    _default$R as bleed,
    _default$Q as buttonLook,
    _default$P as buttonPlace,
    _default$O as buttonStyles,
    _default$N as cards,
    _default$M as center,
    _default$L as conflicts,
    _default$K as copies,
    _default$J as coverflow,
    _default$I as customEffect,
    _default$H as diagnosis,
    _default$G as dots,
    _default$F as dotsLook,
    _default$E as dotsPlace,
    _default$D as effects,
    _default$C as entrance,
    _default$B as fade,
    _default$A as focusTraps,
    _default$z as fractions,
    _default$y as freeScroll,
    _default$x as hash,
    _default$w as input,
    _default$v as itemInterval,
    _default$u as keyboardFocus,
    _default$t as languages,
    _default$s as layers,
    _default$r as lightbox,
    _default$q as load,
    _default$p as marquee,
    _default$o as masonry,
    _default$n as media,
    _default$m as neighbours,
    _default$l as nested,
    _default$k as onDemand,
    _default$j as ownWidths,
    _default$i as page,
    _default$h as peek,
    _default$g as persist,
    _default$f as pointing,
    _default$e as reveals,
    _default$d as rows,
    _default$c as scale,
    _default$b as scrollbar,
    _default$a as sizing,
    _default$9 as sliceClicks,
    _default$8 as slices,
    _default$7 as subgrid,
    _default$6 as surroundings,
    _default$5 as tallPictures,
    _default$4 as thumbnails,
    _default$3 as unclipped,
    _default$2 as unevenGrids,
    _default$1 as vertical,
    _default as warnings,
  };
}

type PluginName = keyof typeof catalogue;
type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void ? All : never;
type PluginValues = {
    [Name in PluginName]: ValuesOf<NonNullable<(typeof catalogue)[Name]['options']>>;
};
type EveryValue = CoreValues & AllOf<PluginValues[PluginName]>;
/** Every option's value at one width. */
type OptionValues = {
    [Key in keyof EveryValue]: EveryValue[Key];
};
/** The options as script gives them. Text is read as an attribute would be, and `null` restores the default. */
type CarouselProperties = {
    [Key in keyof OptionValues]?: OptionValues[Key] | (Key extends 'peek' | 'marquee' ? boolean : never) | (string & {}) | null;
};

type Root = Document | ShadowRoot;

/** A snapshot gives these with their breakpoints, and any other option as the value now in force. */
declare const GIVEN_AS_SET: readonly ["itemWidth", "itemHeight", "itemSpacing", "scrollBy", "peek"];
type KeyAsSet = (typeof GIVEN_AS_SET)[number];
/** Every snapshot has all options. Only these are required, so that a `CarouselState` written against the first release compiles. */
type RequiredKey = 'resizingMethod' | 'wrappingMethod' | 'numItemsVisible' | 'syncScrollWithVisibility' | 'scrollable' | 'pauseButton' | 'buttons' | 'draggable' | 'dots' | 'labels' | 'start' | 'persist' | 'items' | 'load' | 'loadPath' | 'lightbox' | 'vertical' | 'fade' | 'marquee' | 'thumbnailsFor' | 'hash' | `autoScroll${'' | 'Interval' | 'Direction' | 'PauseOnHover' | 'StopOnInteraction'}` | `transition${'Duration' | 'Delay' | 'TimingFunction'}` | `${'button' | 'leftButton' | 'rightButton'}${'' | 'Hover'}Styles`;
type SnapshotValues = Pick<OptionValues, RequiredKey> & Partial<Omit<OptionValues, RequiredKey | KeyAsSet>> & {
    [Key in KeyAsSet]: OptionValues[Key] | `${string}:${string}`;
};
/** A snapshot. Sizes and spacing are as they were set, and `numItemsVisible` is as now shown. */
interface CarouselState extends SnapshotValues {
    containerID: string;
    carouselID: number;
    carouselItems: HTMLElement[];
    carouselContainer: HTMLElement;
    /** The first visible item, counted from 0. */
    leftCarouselPointer: number;
}

/** A value from `freighter-auto/plugins`, for `Freighter.use`. Its insides are private. */
interface FreighterPlugin {
    readonly [Symbol.toStringTag]: 'FreighterPlugin';
}

/** The script API of one carousel. Indexes count from 0. */
declare class Freighter {
    #private;
    /** Starts a carousel. If one is running there already, configures and returns that one. */
    constructor(idOrElement: string | Element, resizingMethod?: ResizingMethod, wrappingMethod?: WrappingMethod, properties?: CarouselProperties);
    /** The class itself. With the starter, this is the way to wait for it. */
    static get ready(): Promise<typeof Freighter>;
    /** Adds plugins to `freighter-auto/core`, at any time. Running carousels follow. */
    static use(...plugins: FreighterPlugin[]): void;
    /** The carousel in that element, even if it was added to the page a moment ago. */
    static get(idOrElement: string | Element): Freighter | undefined;
    /** Starts the carousels that a document or shadow root asks for, now and later. */
    static start(root?: Root): void;
    /** Stops watching, and stops the carousels that `start` started there. */
    static stop(root?: Root): void;
    /** Changes some options. A bad value throws, and changes nothing. */
    setCarouselProperties(properties: CarouselProperties): void;
    getCarouselState(): CarouselState;
    /** Inserts items at `index`, which is read as `splice` reads it. Without one they go at the end. */
    addCarouselItems(itemOrItems: Element | ArrayLike<Element>, index?: number): void;
    /** Removes `count` items from `index`, both read as `splice` reads them. */
    removeCarouselItems(index: number, count?: number): void;
    /** Moves one step on. Like the other moves, it resolves when the carousel is at rest. */
    next(): Promise<void>;
    previous(): Promise<void>;
    /** Moves that many items on, or back if negative. */
    stepBy(items: number): Promise<void>;
    /** Shows that item first, or as nearly first as the end allows. */
    goTo(index: number): Promise<void>;
    /** Starts autoplay, switching it on if need be. */
    play(): void;
    pause(): void;
    /** Replaces the items from a URL. Resolves when that has ended; a failure sends `freighter:error`. */
    load(url: string | URL): Promise<void>;
    /** Stops the carousel and gives back the HTML as it was. */
    destroy(): void;
}

declare global {
    interface GlobalEventHandlersEventMap extends FreighterEventMap {
    }
}

export { Freighter, Freighter as default };
export type { ButtonStyle, CarouselProperties, CarouselState, FreighterEventMap, FreighterPlugin, Labels, ResizingMethod, WrappingMethod };
