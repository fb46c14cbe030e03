// The part of the block editor's `wp` global that the plugin uses. All of it is there from WordPress 6.1.

declare namespace JSX {
  interface Element {
    readonly type: unknown;
  }
  interface ElementChildrenAttribute {
    children: unknown;
  }
  interface IntrinsicElements {
    div: { className?: string; children?: unknown };
    p: { className?: string; role?: string; children?: unknown };
    fieldset: { className?: string; children?: unknown };
    legend: { children?: unknown };
  }
}

declare namespace wp {
  type Component<Props> = (props: Props) => JSX.Element;
  type Parent<Props = unknown> = Component<Props & { children?: unknown }>;

  interface BlockType {
    attributes?: Record<string, unknown>;
  }

  interface BlockProps {
    name: string;
    clientId: string;
    attributes: Record<string, unknown>;
    setAttributes: (changes: Record<string, unknown>) => void;
    isSelected: boolean;
    wrapperProps?: Record<string, unknown>;
  }

  const blockEditor: { InspectorControls: Parent };

  const blocks: { getBlockType: (name: string) => { title: string } };

  const components: {
    Button: Parent<{ variant: 'secondary'; onClick: () => void }>;
    Notice: Parent<{ status: 'warning'; isDismissible: boolean }>;
    PanelBody: Parent<{ title: string; initialOpen: boolean; className: string }>;
    TextControl: Component<{
      label: string;
      type: 'number';
      value: string;
      min: number;
      max: number;
      step: 'any';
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
  };

  const compose: {
    createHigherOrderComponent: (
      wrap: (Inner: Component<BlockProps>) => Component<BlockProps>,
      name: string,
    ) => (Inner: Component<BlockProps>) => Component<BlockProps>;
  };

  const data: {
    select: (store: 'core/block-editor') => {
      getBlockName: (clientId: string) => string | null;
      getBlockRootClientId: (clientId: string) => string;
    };
    dispatch: (store: 'core/block-editor') => { selectBlock: (clientId: string) => void };
  };

  const element: {
    createElement: (type: unknown, props: unknown, ...children: unknown[]) => JSX.Element;
    Fragment: Parent;
    useState: <State>(initial: State) => [State, (next: State) => void];
  };

  const hooks: {
    addFilter: <Value>(
      hook: string,
      name: string,
      filter: (value: Value, blockName: string) => Value,
    ) => void;
  };

  const i18n: {
    __: (text: string, domain: 'freighter') => string;
    sprintf: (format: string, ...values: (string | number)[]) => string;
  };
}
