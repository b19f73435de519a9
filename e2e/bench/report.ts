export function report(what: string, figure: number, unit = 'ms') {
  process.stdout.write(`${what.padEnd(44)}${figure.toFixed(1).padStart(9)} ${unit}\n`);
}
