import { expect, test } from '@playwright/test';
import { resolve } from 'node:path';
import ts from 'typescript';

/** Written against the first release, so it must compile for ever. */
const PROGRAM = `
  import Freighter, { type CarouselProperties, type CarouselState, type Labels } from './dist/index.js';
  type Breakpoints = \`\${string}:\${string}\`;

  const labels: Labels = {
    carousel: '', slide: '', previous: '', next: '', pause: '', play: '',
    page: '', status: '', close: '', loading: '', failed: '', retry: '',
  };
  const properties: CarouselProperties = { labels, peek: true, itemWidth: 'auto', scrollBy: '1 600:2', dots: null };
  const carousel = new Freighter('c', 'stretch', 'none', properties);
  const state = carousel.getCarouselState();

  const switches: boolean[] = [state.dots, state.autoScroll, state.vertical];
  const numbers: number[] = [state.numItemsVisible, state.transitionDuration, state.marquee, state.start];
  const direction: 'left' | 'right' = state.autoScrollDirection;
  const sizes: (number | Breakpoints | 'auto')[] = [state.itemWidth, state.itemHeight];
  const lengths: (number | Breakpoints)[] = [state.itemSpacing, state.scrollBy, state.peek];
  state.itemSpacing = '8 600:16';
  state.labels = { next: 'On' };
  carousel.setCarouselProperties(state);

  type Later = 'clip' | 'buttonPlace' | 'center' | 'rows' | 'adaptiveHeight' | 'freeScroll' | 'scrollbar';
  declare const handWritten: Omit<CarouselState, Later>;
  const stored: CarouselState = handWritten;`;

test('a program written against the first release compiles', () => {
  const file = resolve('program.ts');
  const options = {
    strict: true,
    types: [],
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (resolve(name) === file ? PROGRAM : ts.sys.readFile(name));
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([file], options, host));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
