// Playwright takes a stack trace for every call, and puts each of its lines through the source maps again.
// That can take a quarter of a worker's time, so a line that has been mapped is remembered.
const withSourceMaps = Error.prepareStackTrace;
const NO_ERROR = { name: 'Error', message: '' };
const mappedLines = new Map();

function lineOf(call) {
  const place = `${call.getFileName() ?? call}:${call.getPosition()}`;
  if (!mappedLines.has(place))
    mappedLines.set(place, withSourceMaps(NO_ERROR, [call]).replace('Error: ', ''));
  return mappedLines.get(place);
}

if (withSourceMaps)
  Error.prepareStackTrace = ({ name, message }, calls) =>
    `${name || 'Error'}: ${message ?? ''}${calls.map(lineOf).join('')}`;
