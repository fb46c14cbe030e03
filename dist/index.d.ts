declare const RESIZING_METHODS: readonly ["none", "stretch", "stretch-gap", "stretch-scale", "stretch-populate", "page"];
type ResizingMethod = (typeof RESIZING_METHODS)[number];

declare const WRAPPING_METHODS: readonly ["none", "wrap-simple", "wrap-smart", "wrap-rewind"];
type WrappingMethod = (typeof WRAPPING_METHODS)[number];

type Root = Document | ShadowRoot;

/** One sort of value. `parse` gives `undefined`, or throws, for text that it does not accept. */
interface Kind<Value> {
    allowed: string;
    parse: (text: string) => Value | undefined;
    /** Whether the bare attribute means "on" rather than "left blank". */
    isSwitch?: boolean;
    /** Whether it takes breakpoints, as every size, count, time, switch and choice does. */
    canVary?: boolean;
}

/** Any CSS properties in camel or kebab case, and `position: top | center | bottom`. */
type ButtonStyle = Record<string, string | number>;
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
};
type Labels = typeof ENGLISH;
interface Option<Value> extends Kind<Value> {
    fallback: Value;
}
/**
 * Every option. The types, the parsers, the watched attributes, the attribute reference and the builder
 * all come from this table; the comments are the reference's text.
 */
declare const OPTIONS: {
    /** How items are sized; `page` keeps the page's own grid. Giving an item width changes the default to `none`. */
    resizingMethod: Option<"none" | "stretch" | "stretch-gap" | "stretch-scale" | "stretch-populate" | "page">;
    /** What happens at the ends. */
    wrappingMethod: Option<"none" | "wrap-simple" | "wrap-smart" | "wrap-rewind">;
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
    /** Move by itself. */
    autoScroll: Option<boolean>;
    /** The wait from the end of one automatic move to the start of the next, in ms. */
    autoScrollInterval: Option<number>;
    /** `right` acts as Next and `left` as Previous. A marquee follows it too. */
    autoScrollDirection: Option<"right" | "left">;
    /** Hold autoplay under the mouse. The wait starts again when the mouse leaves. */
    autoScrollPauseOnHover: Option<boolean>;
    /** A click, drag or key in the carousel ends autoplay. */
    autoScrollStopOnInteraction: Option<boolean>;
    /** How long a move takes in ms, whatever the distance. 0 is instant. */
    transitionDuration: Option<number>;
    /** The wait before a move starts, in ms. */
    transitionDelay: Option<number>;
    /** The easing of a move. */
    transitionTimingFunction: Option<string>;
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
    /** Show a Pause button whenever it moves by itself. */
    pauseButton: Option<boolean>;
    /** Show the arrows. */
    buttons: Option<boolean>;
    /** Follow a swipe or a mouse drag. */
    draggable: Option<boolean>;
    /** Show a dot for each page. */
    dots: Option<boolean>;
    /** The words that visitors see and hear. */
    labels: Option<Partial<{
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
    }>>;
    /** The item shown first, counted from 1. */
    start: Option<number>;
    /** Remember the position for this browser tab. */
    persist: Option<boolean>;
    /** Names the items, at any depth. */
    items: Option<string>;
    /** The URL of HTML or a JSON feed that replaces the items. */
    load: Option<string>;
    /** Where the array is in a JSON feed, such as `data.products`. */
    loadPath: Option<string>;
    /** Open an item in a dialog when it is clicked. */
    lightbox: Option<boolean>;
    /** Px kept on each side for the gap and the neighbour. `true` is 40. */
    peek: Option<number>;
    /** Move up and down. */
    vertical: Option<boolean>;
    /** Cross-fade in place. */
    fade: Option<boolean>;
    /** Drift endlessly at this many px a second. `true` is 60. */
    marquee: Option<number>;
    /** Names the carousel that these items select and follow. */
    thumbnailsFor: Option<string>;
    /** Show the item whose id is in the address, and keep the address up to date. */
    hash: Option<boolean>;
    /** Off lets shadows, badges and menus reach outside the row. With `page` sizing the default is off. */
    clip: Option<boolean>;
    /** Where the arrows stand. `auto` is `below` if they would cover words or a control, and is the default with `page` sizing. */
    buttonPlace: Option<"auto" | "over" | "outside" | "below">;
    /** Keep the current item in the middle. */
    center: Option<boolean>;
    /** How many rows a page holds. With more than one, a step is a page. */
    rows: Option<number>;
    /** Make the row as high as the tallest item in view. */
    adaptiveHeight: Option<boolean>;
    /** A drag or a trackpad moves it freely, and it rests anywhere. */
    freeScroll: Option<boolean>;
    /** Show a bar under the row, which can be dragged. */
    scrollbar: Option<boolean>;
};
/** Every option's value at one width. */
type OptionValues = {
    [Key in keyof typeof OPTIONS]: (typeof OPTIONS)[Key]['fallback'];
};
/** The options as script gives them. Text is read as an attribute would be, and `null` restores the default. */
type CarouselProperties = {
    [Key in keyof OptionValues]?: OptionValues[Key] | (Key extends 'peek' | 'marquee' ? boolean : never) | (string & {}) | null;
};

/** A snapshot gives these with their breakpoints, and any other option as the value now in force. */
declare const GIVEN_AS_SET: readonly ["itemWidth", "itemHeight", "itemSpacing", "scrollBy", "peek"];
type KeyAsSet = (typeof GIVEN_AS_SET)[number];
/** Every snapshot has these too. They are optional so that a `CarouselState` written without them compiles. */
type OptionalKey = 'clip' | 'buttonPlace' | 'center' | 'rows' | 'adaptiveHeight' | 'freeScroll' | 'scrollbar';
type SnapshotValues = Omit<OptionValues, KeyAsSet | OptionalKey> & Partial<Pick<OptionValues, OptionalKey>> & {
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

/** The script API of one carousel. Indexes count from 0. */
declare class Freighter {
    #private;
    /** Starts a carousel. If one is running there already, configures and returns that one. */
    constructor(idOrElement: string | Element, resizingMethod?: ResizingMethod, wrappingMethod?: WrappingMethod, properties?: CarouselProperties);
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

declare global {
    interface GlobalEventHandlersEventMap extends FreighterEventMap {
    }
}

export { Freighter, Freighter as default };
export type { ButtonStyle, CarouselProperties, CarouselState, FreighterEventMap, Labels, ResizingMethod, WrappingMethod };
