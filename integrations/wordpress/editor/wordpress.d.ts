// The part of the block editor's `wp` global that the plugin uses. What WordPress 6.1 lacks is optional.

declare namespace JSX {
  interface Element {
    readonly type: unknown;
  }
  interface ElementChildrenAttribute {
    children: unknown;
  }
  interface IntrinsicAttributes {
    key?: string;
  }
  interface IntrinsicElements {
    div: { className?: string; children?: unknown };
    p: { className?: string; role?: string; children?: unknown };
    fieldset: { className?: string; children?: unknown };
    legend: { children?: unknown };
    svg: { viewBox: string; width?: number; height?: number; children?: unknown };
    path: { d: string; opacity?: number };
  }
}

declare namespace wp {
  type Component<Props> = (props: Props) => JSX.Element;
  type Parent<Props = unknown> = Component<Props & { children?: unknown }>;

  interface BlockType {
    name: string;
    attributes?: Record<string, unknown>;
  }

  interface Attributes {
    freighter?: unknown;
    metadata?: Record<string, unknown>;
    columns?: number;
    postLayout?: string;
    query?: { inherit?: boolean };
    displayLayout?: { type?: string; columns?: number };
    layout?: { type?: string; columnCount?: number; flexWrap?: string; orientation?: string };
  }

  interface Block {
    name: string;
    attributes: Attributes;
    innerBlocks: Block[];
  }

  interface BlockProps {
    name: string;
    clientId: string;
    attributes: Attributes;
    isSelected: boolean;
    wrapperProps?: { style?: object };
  }

  interface BlockEditorSelectors {
    getBlock: (clientId: string) => Block | null;
    getBlockAttributes: (clientId: string) => Attributes | null;
    getBlockEditingMode?: (clientId: string) => 'default' | 'contentOnly' | 'disabled';
    getBlockName: (clientId: string) => string | null;
    getBlockOrder: (parent: string) => string[];
    getBlockParents: (clientId: string, isNearestFirst: boolean) => string[];
    getBlockRootClientId: (clientId: string) => string;
    getClientIdsOfDescendants: (clientIds: string[]) => string[];
    getSelectedBlockClientId: () => string | null;
    getSettings: () => { colors?: { name: string; color: string }[] };
  }

  interface Selectors {
    'core/block-editor': BlockEditorSelectors;
    'core/editor'?: { getDeviceType?: () => string; getCurrentPostType: () => string | null };
    'core/edit-post'?: { __experimentalGetPreviewDeviceType: () => string };
    'core/edit-site'?: { __experimentalGetPreviewDeviceType: () => string };
  }

  interface Actions {
    'core/block-editor': {
      selectBlock: (clientId: string) => void;
      updateBlockAttributes: (clientId: string, changes: Attributes) => void;
      __unstableMarkNextChangeAsNotPersistent: () => void;
    };
    'core/notices': { createErrorNotice: (message: string, options: { type: 'snackbar' }) => void };
  }

  type Select = <Store extends keyof Selectors>(store: Store) => Selectors[Store];
  type Dispatch = <Store extends keyof Actions>(store: Store) => Actions[Store];

  const blockEditor: { BlockControls: Parent<{ group: 'other' }>; InspectorControls: Parent };

  const blocks: { getBlockType: (name: string) => { title: string } };

  const components: {
    BaseControl: { VisualLabel: Parent };
    Button: Parent<{ variant?: 'secondary'; __next40pxDefaultSize?: boolean; onClick: () => void }>;
    ColorPalette: Component<{
      colors: { name: string; color: string }[];
      value: string | undefined;
      enableAlpha: boolean;
      __experimentalIsRenderedInSidebar: boolean;
      onChange: (color: string | undefined) => void;
    }>;
    Dropdown: Component<{
      contentClassName: string;
      popoverProps: { anchor: Element | undefined; placement: 'bottom-end'; offset: number };
      renderToggle: (state: { isOpen: boolean; onToggle: () => void }) => JSX.Element;
      renderContent: () => JSX.Element;
    }>;
    Notice: Parent<{ status: 'warning' | 'info'; isDismissible: boolean }>;
    PanelBody: Parent<{ title: string; initialOpen: boolean; className?: string }>;
    SelectControl: Component<{
      label: string;
      options: { value: string; label: string }[];
      value: string | undefined;
      onChange: (value: string) => void;
    }>;
    TextControl: Component<{
      label: string;
      inputMode: 'decimal';
      autoComplete: 'off';
      value: string;
      placeholder: string;
      'aria-invalid': boolean;
      onChange: (text: string) => void;
      onBlur: () => void;
    }>;
    ToggleControl: Component<{
      label: string;
      help?: string;
      checked: boolean;
      onChange: (isOn: boolean) => void;
    }>;
    ToolbarButton: Parent<{
      className?: string;
      icon?: JSX.Element;
      label?: string;
      isPressed?: boolean;
      onClick: () => void;
    }>;
  };

  const compose: {
    createHigherOrderComponent: (
      wrap: (Inner: Component<BlockProps>) => Component<BlockProps>,
      name: string,
    ) => (Inner: Component<BlockProps>) => Component<BlockProps>;
  };

  const data: {
    select: Select;
    dispatch: Dispatch;
    subscribe: (listener: () => void, store: keyof Selectors) => void;
    useDispatch: Dispatch;
    useSelect: <Value>(read: (select: Select) => Value, dependencies: unknown[]) => Value;
  };

  const element: {
    createElement: (type: unknown, props: unknown, ...children: unknown[]) => JSX.Element;
    Fragment: Parent;
    useEffect: (effect: () => void | (() => void), dependencies: unknown[]) => void;
    useState: <State>(initial: State | (() => State)) => [State, (next: State) => void];
  };

  const hooks: {
    addFilter: <Value, Context>(
      hook: string,
      name: string,
      filter: (value: Value, context: Context) => Value,
    ) => void;
  };

  const i18n: {
    __: (text: string, domain: 'freighter') => string;
    sprintf: (format: string, ...values: (string | number)[]) => string;
  };
}
